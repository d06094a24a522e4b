package org.equitour.neighborhoods.kopt;

/**
 * A two-level tree (Fredman et al. 1995): a list of about sqrt(n) segments, each of which can be
 * turned round as a whole, so that a reversal takes O(sqrt(n)) on average.
 *
 * <p>A segment is a range of slots in one array. Splitting it moves no city, and once there are too
 * many segments they are all laid out afresh.
 */
final class TwoLevelOrder implements TourOrder {
  private static final int NONE = -1;

  /** How many times as many segments as a fresh layout has may pile up. */
  private static final int GROWTH = 3;

  private final int size;
  private final int width;
  private final int[] cities;
  private final int[] scratch;

  /** At 2c and 2c + 1, a city's slot and its segment. */
  private final int[] home;

  /** At 2s and 2s + 1, the position of slot 0 were it in segment s, and the step, 1 or -1. */
  private final int[] line;

  private final int[] lowSlot;
  private final int[] highSlot;
  private final int[] after;
  private final int[] before;
  private int segments;

  TwoLevelOrder(int size) {
    this.size = size;
    width = (int) Math.sqrt(size) + 1;
    cities = new int[size];
    scratch = new int[size];
    home = new int[2 * size];
    int most = GROWTH * (size / width + 1) + 2;
    line = new int[2 * most];
    lowSlot = new int[most];
    highSlot = new int[most];
    after = new int[most];
    before = new int[most];
  }

  @Override
  public void load(int[] tour) {
    System.arraycopy(tour, 0, cities, 0, size);
    segments = 0;
    for (int low = 0; low < size; low += width) {
      int segment = segments++;
      lowSlot[segment] = low;
      highSlot[segment] = Math.min(size, low + width) - 1;
      line[2 * segment] = 0;
      line[2 * segment + 1] = 1;
      before[segment] = segment - 1;
      after[segment] = low + width < size ? segment + 1 : NONE;
      for (int slot = low; slot <= highSlot[segment]; slot++) {
        home[2 * cities[slot]] = slot;
        home[2 * cities[slot] + 1] = segment;
      }
    }
  }

  @Override
  public int position(int city) {
    int segment = home[2 * city + 1];
    return line[2 * segment] + line[2 * segment + 1] * home[2 * city];
  }

  @Override
  public void reverse(int first, int last) {
    boolean wraps = position(first) > position(last);
    if (!wraps && home[2 * first + 1] == home[2 * last + 1]) {
      reverseSlots(home[2 * first], home[2 * last]);
      return;
    } else if (wraps && position(first) == position(last) + 1) {
      return;
    }
    if (segments + 2 > after.length) {
      layOut();
    }
    split(first, -1);
    split(last, 1);
    int head = home[2 * first + 1];
    int tail = home[2 * last + 1];
    int mirror = position(first) + position(last);
    turn(wraps ? after[tail] : head, wraps ? before[head] : tail, mirror);
  }

  private void reverseSlots(int one, int other) {
    for (int low = Math.min(one, other), high = Math.max(one, other); low < high; low++, high--) {
      int left = cities[low];
      int right = cities[high];
      cities[low] = right;
      cities[high] = left;
      home[2 * right] = low;
      home[2 * left] = high;
    }
  }

  private void layOut() {
    for (int segment = 0; segment < segments; segment++) {
      for (int slot = lowSlot[segment]; slot <= highSlot[segment]; slot++) {
        scratch[line[2 * segment] + line[2 * segment + 1] * slot] = cities[slot];
      }
    }
    load(scratch);
  }

  /** Makes a city the last of its segment in a direction. The smaller part is the new segment. */
  private void split(int city, int direction) {
    int old = home[2 * city + 1];
    int step = line[2 * old + 1];
    int upper = step == direction ? home[2 * city] + 1 : home[2 * city];
    if (upper <= lowSlot[old] || upper > highSlot[old]) {
      return;
    }
    int part = segments++;
    boolean lowPart = upper - lowSlot[old] <= highSlot[old] - upper;
    lowSlot[part] = lowPart ? lowSlot[old] : upper;
    highSlot[part] = lowPart ? upper - 1 : highSlot[old];
    if (lowPart) {
      lowSlot[old] = upper;
    } else {
      highSlot[old] = upper - 1;
    }
    line[2 * part] = line[2 * old];
    line[2 * part + 1] = step;
    for (int slot = lowSlot[part]; slot <= highSlot[part]; slot++) {
      home[2 * cities[slot] + 1] = part;
    }
    if (lowPart == (step > 0)) {
      link(before[old], part);
      link(part, old);
    } else {
      link(part, after[old]);
      link(old, part);
    }
  }

  /** Reverses a run of segments, in which position p becomes {@code mirror - p}. */
  private void turn(int head, int tail, int mirror) {
    int left = before[head];
    int right = after[tail];
    for (int segment = head; segment != right; segment = before[segment]) {
      line[2 * segment] = mirror - line[2 * segment];
      line[2 * segment + 1] = -line[2 * segment + 1];
      int next = after[segment];
      after[segment] = before[segment];
      before[segment] = next;
    }
    link(left, tail);
    link(head, right);
  }

  private void link(int first, int second) {
    if (first != NONE) {
      after[first] = second;
    }
    if (second != NONE) {
      before[second] = first;
    }
  }
}
