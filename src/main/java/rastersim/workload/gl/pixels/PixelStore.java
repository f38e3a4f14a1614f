package rastersim.workload.gl.pixels;

import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GL;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.state.StateGroup;

/** How an image lies in the program's memory: the unpacking half of {@code glPixelStore}. */
public final class PixelStore extends StateGroup {
    boolean swapBytes;
    boolean lsbFirst;
    int rowLength;
    int imageHeight;
    int skipRows;
    int skipPixels;
    int skipImages;
    int alignment = 4;

    /** Takes the arguments of {@code glPixelStore}. Packing concerns only what the program reads back. */
    public void set(Call call) {
        switch (call.integer(0)) {
            case GL.UNPACK_SWAP_BYTES -> swapBytes = call.flag(1);
            case GL.UNPACK_LSB_FIRST -> lsbFirst = call.flag(1);
            case GL.UNPACK_ROW_LENGTH -> rowLength = call.size(1);
            case GL.UNPACK_IMAGE_HEIGHT -> imageHeight = call.size(1);
            case GL.UNPACK_SKIP_ROWS -> skipRows = call.size(1);
            case GL.UNPACK_SKIP_PIXELS -> skipPixels = call.size(1);
            case GL.UNPACK_SKIP_IMAGES -> skipImages = call.size(1);
            case GL.UNPACK_ALIGNMENT -> {
                GlError.require(
                        Integer.bitCount((int) call.within(1, 1, 8)) == 1, "with an alignment of no power of 2");
                alignment = call.integer(1);
            }
            case GL.PACK_SKIP_IMAGES, GL.PACK_IMAGE_HEIGHT, GL.PACK_INVERT_MESA, GL.UNPACK_CLIENT_STORAGE_APPLE -> {}
            default -> call.offset(0, GL.PACK_SWAP_BYTES, GL.PACK_ALIGNMENT - GL.PACK_SWAP_BYTES + 1);
        }
    }

    /** Bytes from one row to the next. */
    long rowBytes(int width, int bitsPerPixel) {
        long bytes = ((long) (rowLength > 0 ? rowLength : width) * bitsPerPixel + 7) / 8;
        return (bytes + alignment - 1) / alignment * alignment;
    }
}
