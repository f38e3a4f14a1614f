package rastersim.workload.gl.context;

import org.jspecify.annotations.Nullable;
import rastersim.command.Size;
import rastersim.command.Topology;
import rastersim.workload.driver.VertexArrays;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.TexturePlace;

/** Takes what a context draws. */
public interface Device {
    /** The window's size, as the program knows it. */
    Size window();

    /** Is asked before each draw. False when only state matters: the draw is then not put together. */
    boolean wants(GlState state);

    /** Is told of each draw's vertices, wanted or not. */
    default void count(long vertices) {}

    /** False when no draw will ever be wanted, so that images and arrays need not be read. */
    boolean needsData();

    void draw(GlState state, Topology topology, VertexArrays vertices, int @Nullable [] indices);

    void clear(GlState state, boolean color, boolean depth, boolean stencil);

    /** Replaces texels, as {@link TexturePlace#write} does. */
    default void update(TexturePlace place, int firstSlice, int[] pixels) {
        place.write(firstSlice, pixels);
    }

    /** Copies a part of the frame, of the place's size, that starts at (x, y). Only a 3D texture has slices past 0. */
    void copy(TexturePlace to, int slice, int x, int y);

    /** Is told each time that something that could change the picture has no effect. */
    void ignore(String what);
}
