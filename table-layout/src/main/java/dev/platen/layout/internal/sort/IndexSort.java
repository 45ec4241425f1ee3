package dev.platen.layout.internal.sort;

import java.util.Arrays;
import java.util.List;

/** A stable merge sort of row indexes. The JDK sorts with a comparator only what is boxed. */
public final class IndexSort {
  private final ColumnOrder[] orders;

  /** Each later order settles the ties of those before it. */
  public IndexSort(List<ColumnOrder> orders) {
    this.orders = orders.toArray(new ColumnOrder[0]);
  }

  public void sort(int[] indexes, int from, int to) {
    int[] sorted = Arrays.copyOfRange(indexes, from, to);
    sort(sorted.clone(), sorted, 0, sorted.length);
    System.arraycopy(sorted, 0, indexes, from, sorted.length);
  }

  /** The two arrays start with the same indexes, and swap roles at each level. */
  private void sort(int[] spare, int[] target, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(target, spare, from, middle);
    sort(target, spare, middle, to);
    int left = from;
    int right = middle;
    for (int at = from; at < to; at++) {
      boolean takeLeft = right == to || (left < middle && !isAfter(spare[left], spare[right]));
      target[at] = takeLeft ? spare[left++] : spare[right++];
    }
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
