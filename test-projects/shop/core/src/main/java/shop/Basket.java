package shop;

import lombok.Builder;
import lombok.Getter;

@Builder
@Getter
public class Basket {
  public static final int EMPTY = 0;

  private final int[] prices;

  public int total() {
    int total = 0;
    for (int i = 0; i < prices.length; i++) {
      total += prices[i];
    }
    return total;
  }
}
