/**
 * Thalweg's public API. Everything under {@code org.thalweg.internal} may change in any release.
 *
 * <pre>{@code
 * Basin basin = Basin.load(Path.of("settings.txt"));
 * Run start = basin.evaluate(basin.startValues());
 * Result result = basin.calibrate(Search.ofCampaign().withAlgorithm("cmaes").withSeed(1));
 * System.out.println(start.kge() + " -> " + result.best().kge());
 * }</pre>
 *
 * <p>All objects are immutable and may be shared between threads. Nothing is written to disk. Start
 * the JVM with {@code --add-modules=jdk.incubator.vector}: without it the results are the same, but
 * come several times more slowly.
 */
package org.thalweg;
