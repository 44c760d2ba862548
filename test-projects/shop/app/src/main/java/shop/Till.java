package shop;

import org.apache.commons.lang3.ArrayUtils;

public class Till {
  public static int priceAfter(Basket basket, int price) {
    int[] prices = basket.getPrices();
    int found = ArrayUtils.indexOf(prices, price);
    return found >= 0 && found < prices.length - 1 ? prices[found + 1] : Basket.EMPTY;
  }
}
