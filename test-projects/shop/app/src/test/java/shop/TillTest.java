package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TillTest {
  @Test
  void findsTheNextPrice() {
    int[] prices = {3, 5};
    assertEquals(prices[1], Till.priceAfter(Basket.builder().prices(prices).build(), prices[0]));
  }
}
