package org.despeckle.image;

/** A rectangle of whole pixels, counted from 0 at the top left. */
public record Box(int x, int y, int width, int height) {

    /** The first column beyond the box. */
    public int right() {
        return x + width;
    }

    /** The first row beyond the box. */
    public int bottom() {
        return y + height;
    }

    public boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    public boolean contains(int column, int row) {
        return column >= x && column < right() && row >= y && row < bottom();
    }

    public Box intersect(Box other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        return new Box(
                left,
                top,
                Math.max(0, Math.min(right(), other.right()) - left),
                Math.max(0, Math.min(bottom(), other.bottom()) - top));
    }

    /** The size as users read it: 800×600. */
    public String size() {
        return width + "×" + height;
    }
}
