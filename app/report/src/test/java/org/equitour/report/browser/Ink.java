package org.equitour.report.browser;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;

/** The pixels of one colour in a picture: how many, and the box around them. */
record Ink(int pixels, Rectangle box) {
  static Ink of(BufferedImage picture, int colour) {
    int pixels = 0;
    Rectangle box = new Rectangle(-1, -1);
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        if ((picture.getRGB(x, y) & 0xffffff) == colour) {
          pixels++;
          box.add(x, y);
        }
      }
    }
    return new Ink(pixels, box);
  }

  boolean seen() {
    return pixels > 100;
  }
}
