package rastersim.workload.gl.pixels;

import rastersim.workload.gl.call.HostMemory;

/** An image's size in pixels. {@code depth} is 1, but for a 3D texture. */
public record Extent(int width, int height, int depth) {
    /** The number of pixels, if the host may hold that many. */
    public int pixels() {
        return HostMemory.allow((double) width * height * depth, Integer.BYTES, "an image");
    }

    /** The size of the mipmap that many levels down. */
    public Extent mipmap(int levels) {
        return new Extent(Math.max(1, width >> levels), Math.max(1, height >> levels), Math.max(1, depth >> levels));
    }

    public boolean isEmpty() {
        return width == 0 || height == 0 || depth == 0;
    }
}
