package rastersim.workload.capture;

import org.jspecify.annotations.Nullable;
import rastersim.command.Size;
import rastersim.workload.driver.Window;
import rastersim.workload.gl.call.Call;

/** Finds the window's size, which a capture gives only as the viewport that the tracer makes up for a new context. */
final class WindowSize {
    private @Nullable Size stated;
    private @Nullable Size largest;
    private boolean followsMakeCurrent;

    void watch(Call call) {
        if (call.name().equals("glViewport") && call.count() == 4 && call.integer(2) > 0 && call.integer(3) > 0) {
            // Old captures do not mark the calls that were made up.
            if (call.fake || (followsMakeCurrent && stated == null)) stated = size(call.integer(2), call.integer(3));
            Size before = largest == null ? new Size(1, 1) : largest;
            largest = size(
                    Math.max(before.width(), call.integer(0) + call.integer(2)),
                    Math.max(before.height(), call.integer(1) + call.integer(3)));
        }
        followsMakeCurrent = stated == null && call.name().contains("Current");
    }

    /** So far. With no such viewport, it is what holds all of the program's own. */
    Size get() {
        return stated != null ? stated : largest != null ? largest : Window.DEFAULT_SIZE;
    }

    private static Size size(int width, int height) {
        return new Size(Math.min(width, Size.MAX_SIDE), Math.min(height, Size.MAX_SIDE));
    }
}
