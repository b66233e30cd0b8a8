package planbook.models.promising.solver.scoring;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Cuts descending scores into segments, minimising the widest segment's range. Some optimal
 * segmentation consists of consecutive scores, so a dynamic program finds it.
 */
public final class Segmentation {
  private final double[] scores;
  private final int segments;
  private final int leastSize;

  private Segmentation(double[] scores, int segments) {
    this.scores = scores;
    this.segments = segments;
    leastSize = leastSize(scores.length, segments);
  }

  public static int leastSize(int customers, int segments) {
    return (customers + segments - 1) / (2 * segments - 1);
  }

  /** The segment of each score, counted from 0. There are never more segments than scores. */
  public static int[] of(double[] fallingScores, int segments) {
    if (segments >= fallingScores.length) {
      return IntStream.range(0, fallingScores.length).toArray();
    }
    Segmentation problem = new Segmentation(fallingScores, segments);
    return problem.tightestWithin(problem.leastWidth());
  }

  private double leastWidth() {
    double[] best = noSegmentsYet();
    for (int segment = 1; segment <= segments; segment++) {
      double[] next = unreached();
      for (int end = segment * leastSize; end <= lastEnd(segment); end++) {
        for (int start = end - leastSize;
            start >= (segment - 1) * leastSize && width(start, end) < next[end];
            start--) {
          next[end] = Math.min(next[end], Math.max(best[start], width(start, end)));
        }
      }
      best = next;
    }
    return best[scores.length];
  }

  /** Only the widest segment counts, so many cuts tie. This takes those at the largest gaps. */
  private int[] tightestWithin(double limit) {
    int[][] starts = new int[segments + 1][scores.length + 1];
    double[] best = noSegmentsYet();
    for (int segment = 1; segment <= segments; segment++) {
      double[] next = unreached();
      for (int end = segment * leastSize; end <= lastEnd(segment); end++) {
        for (int start = end - leastSize;
            start >= (segment - 1) * leastSize && width(start, end) <= limit && next[end] > 0;
            start--) {
          if (best[start] + width(start, end) < next[end]) {
            next[end] = best[start] + width(start, end);
            starts[segment][end] = start;
          }
        }
      }
      best = next;
    }
    int[] segmentOf = new int[scores.length];
    int end = scores.length;
    for (int segment = segments; segment > 0; segment--) {
      Arrays.fill(segmentOf, starts[segment][end], end, segment - 1);
      end = starts[segment][end];
    }
    return segmentOf;
  }

  private int lastEnd(int segment) {
    return scores.length - (segments - segment) * leastSize;
  }

  private double width(int start, int end) {
    return scores[start] - scores[end - 1];
  }

  private double[] noSegmentsYet() {
    double[] best = unreached();
    best[0] = 0;
    return best;
  }

  private double[] unreached() {
    double[] best = new double[scores.length + 1];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    return best;
  }
}
