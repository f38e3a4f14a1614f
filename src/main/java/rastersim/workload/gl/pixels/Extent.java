package rastersim.workload.gl.pixels;

import rastersim.workload.gl.call.HostMemory;

/** An image's size in pixels. {@code depth} is 1, but for a 3D texture. */
public record Extent(int width, int height, int depth) {
    /** The number of pixels, if the host may hold that many. */
    public int pixels() {
        return HostMemory.allow((double) width * height * depth, Integer.BYTES, "an image");
    }

    public boolean isEmpty() {
        return width == 0 || height == 0 || depth == 0;
    }
}
