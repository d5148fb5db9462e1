package org.thalweg.internal.model.cwatm.demand;

import static org.thalweg.internal.model.lanes.Lanes.atMost;
import static org.thalweg.internal.model.lanes.Lanes.positive;
import static org.thalweg.internal.model.lanes.Lanes.ratio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.internal.model.engine.Columns;
import org.thalweg.internal.model.lanes.Doubles;
import org.thalweg.internal.model.lanes.Gather;
import org.thalweg.internal.model.lanes.Kernel;

/**
 * CWatM's {@code zonal_abstraction}: before fossil water is touched, the cells of a block pool what
 * is left in their channels, and then in their aquifers. Each gives in proportion to what it has
 * spare, and gets in proportion to what it lacks.
 */
final class BlockSharing {
  private final Columns columns;
  private final Gather toBlocks;
  private final Gather toCells;
  private final Doubles blockTotal;
  private final int blocks;
  final Abstraction account;
  final Doubles area;

  /** What a cell would still take from channels, which the allocation fills in. */
  final Doubles channelWanted;

  final Doubles channelReceived;
  final Doubles groundwaterReceived;

  /** First the cell's own, and then the sum over its block. */
  final Doubles lack;

  final Doubles spare;

  static @Nullable BlockSharing ifAny(
      DemandParameters parameters, Columns columns, Abstraction account) {
    return parameters.blocks.length == 0 ? null : new BlockSharing(parameters, columns, account);
  }

  private BlockSharing(DemandParameters parameters, Columns columns, Abstraction account) {
    this.columns = columns;
    this.account = account;
    int[] cells = Arrays.copyOf(columns.cells(), columns.realRows());
    List<int[]> groups =
        SupplyAreas.groups(Arrays.stream(cells).map(cell -> parameters.blocks[cell]).toArray());
    blocks = groups.size();
    int[][] members = new int[blocks][];
    int[][] blockOfRow = new int[cells.length][];
    for (int block = 0; block < blocks; block++) {
      // In the order of the cells, not of the rows, which depends on the tile.
      members[block] =
          Arrays.stream(groups.get(block))
              .boxed()
              .sorted(Comparator.comparingInt(row -> cells[row]))
              .mapToInt(Integer::intValue)
              .toArray();
      for (int row : members[block]) {
        blockOfRow[row] = new int[] {block};
      }
    }
    toBlocks = columns.gather(members);
    toCells = columns.gather(blockOfRow);
    blockTotal = columns.doubles();
    area = columns.constant(parameters.cellArea);
    channelWanted = columns.doubles();
    channelReceived = columns.doubles();
    groundwaterReceived = columns.doubles();
    lack = columns.doubles();
    spare = columns.doubles();
  }

  void share() {
    BlockSharingKernels.offerChannels(this, columns.all());
    sumOverBlocks();
    BlockSharingKernels.shareChannels(this, columns.all());
    sumOverBlocks();
    BlockSharingKernels.shareGroundwater(this, columns.all());
  }

  private void sumOverBlocks() {
    for (Doubles values : List.of(lack, spare)) {
      toBlocks.apply(values, blockTotal, 0, blocks);
      toCells.apply(blockTotal, values);
    }
  }

  @Kernel
  void offerChannels(int i) {
    lack.set(i, channelWanted.get(i) * area.get(i));
    spare.set(i, account.channelOffer.get(i) * area.get(i));
  }

  /** As in CWatM, the lack of groundwater is summed as depths, whatever the cells' areas. */
  @Kernel
  void shareChannels(int i) {
    double moved = atMost(lack.get(i), spare.get(i));
    double received = channelWanted.get(i) * ratio(moved, lack.get(i));
    account.fromChannel.add(i, account.channelOffer.get(i) * ratio(moved, spare.get(i)));
    channelReceived.set(i, received);
    double wanted = positive(account.groundwaterWanted.get(i) - received);
    double gap = positive(wanted - account.pumped.get(i));
    account.groundwaterWanted.set(i, wanted);
    account.unmet.set(i, gap);
    lack.set(i, gap);
    spare.set(i, (account.pumpable(i) - account.pumped.get(i)) * area.get(i));
  }

  @Kernel
  void shareGroundwater(int i) {
    double depth = ratio(spare.get(i), area.get(i));
    double moved = atMost(lack.get(i), depth);
    double received = account.unmet.get(i) * ratio(moved, lack.get(i));
    account.pumped.add(i, (account.pumpable(i) - account.pumped.get(i)) * ratio(moved, depth));
    groundwaterReceived.set(i, received);
    account.unmet.set(i, positive(account.unmet.get(i) - received));
  }
}
