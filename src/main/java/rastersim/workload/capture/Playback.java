package rastersim.workload.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.input.BadInputException;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.GlError;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.context.Device;
import rastersim.workload.gl.functions.Functions;
import rastersim.workload.gl.functions.Handler;

/** Makes a capture's calls, one at a time, on contexts that draw to a device. */
final class Playback {
    private final Path file;
    private final Device device;
    private final WindowSystem windowSystem;
    private final boolean singleBuffered;

    /** By the index of a function's signature. */
    private final List<@Nullable Action> actions = new ArrayList<>();

    private record Action(Consumer<Call> effect, boolean endsFrame) {}

    /** A program that is single-buffered never swaps; each of its flushes ends a frame. */
    Playback(Path file, Device device, boolean singleBuffered) {
        this.file = file;
        this.device = device;
        this.singleBuffered = singleBuffered;
        windowSystem = new WindowSystem(device);
    }

    boolean endsFrame(Call call) {
        return action(call).endsFrame;
    }

    void make(Call call) {
        try {
            action(call).effect.accept(call);
        } catch (GlError e) {
            device.ignore(call.name() + " " + e.getMessage());
        } catch (BadInputException e) {
            throw new BadInputException(
                    file + ": call " + call.number + " (" + call.name() + "): " + e.getMessage(), e);
        }
    }

    private Action action(Call call) {
        int index = call.signature.index();
        while (actions.size() <= index) actions.add(null);
        Action action = actions.get(index);
        if (action == null) {
            action = find(call.name());
            actions.set(index, action);
        }
        return action;
    }

    private Action find(String name) {
        if (WindowSystem.endsFrame(name) || (singleBuffered && (name.equals("glFlush") || name.equals("glFinish")))) {
            return new Action(call -> {}, true);
        }
        boolean ofOpenGl = (name.startsWith("gl") && !name.startsWith("glX")) || name.equals("memcpy");
        if (!ofOpenGl) return new Action(windowSystem.find(name), false);
        if (!device.needsData() && Functions.onlyShapesVertices(name)) return new Action(call -> {}, false);
        Handler handler = Functions.find(name);
        return new Action(
                call -> {
                    Context context = windowSystem.current(call.thread);
                    if (context != null) handler.run(context, call);
                    else if (!handler.equals(Handler.NOTHING)) {
                        device.ignore("a call on a thread that has no current context");
                    }
                },
                false);
    }
}
