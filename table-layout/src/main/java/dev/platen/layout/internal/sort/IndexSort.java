package dev.platen.layout.internal.sort;

import java.util.Arrays;
import java.util.List;

/** A stable merge sort of row indexes. The JDK sorts with a comparator only what is boxed. */
public final class IndexSort {
  /** Rows with their ranks, which move with them so that a merge reads memory in order. */
  private static final class Run {
    final int[] rows;
    final double[] ranks;

    Run(int[] rows, double[] ranks) {
      this.rows = rows;
      this.ranks = ranks;
    }
  }

  private final ColumnOrder[] orders;

  /** Each later order settles the ties of those before it. */
  public IndexSort(List<ColumnOrder> orders) {
    this.orders = orders.toArray(new ColumnOrder[0]);
  }

  public void sort(int[] indexes, int from, int to) {
    Run sorted = new Run(Arrays.copyOfRange(indexes, from, to), new double[to - from]);
    for (int i = 0; i < to - from && orders.length > 0; i++) {
      sorted.ranks[i] = orders[0].rank(sorted.rows[i]);
    }
    sort(new Run(sorted.rows.clone(), sorted.ranks.clone()), sorted, 0, to - from);
    System.arraycopy(sorted.rows, 0, indexes, from, to - from);
  }

  /** The two runs start alike, and swap roles at each level. */
  private void sort(Run spare, Run target, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(target, spare, from, middle);
    sort(target, spare, middle, to);
    merge(spare, target, from, middle, to);
  }

  private void merge(Run source, Run target, int from, int middle, int to) {
    int left = from;
    int right = middle;
    for (int at = from; at < to; at++) {
      boolean takeLeft = right == to || (left < middle && !isAfter(source, left, right));
      int taken = takeLeft ? left++ : right++;
      target.rows[at] = source.rows[taken];
      target.ranks[at] = source.ranks[taken];
    }
  }

  private boolean isAfter(Run run, int left, int right) {
    double first = run.ranks[left];
    double second = run.ranks[right];
    return first > second || (!(first < second) && isAfter(run.rows[left], run.rows[right]));
  }

  private boolean isAfter(int first, int second) {
    for (ColumnOrder order : orders) {
      int result = order.compare(first, second);
      if (result != 0) {
        return result > 0;
      }
    }
    return false;
  }
}
