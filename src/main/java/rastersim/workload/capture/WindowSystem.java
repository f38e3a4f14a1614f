package rastersim.workload.capture;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rastersim.input.BadInputException;
import rastersim.workload.gl.call.Call;
import rastersim.workload.gl.call.Values;
import rastersim.workload.gl.context.Context;
import rastersim.workload.gl.context.Device;
import rastersim.workload.gl.context.SharedObjects;

/** The contexts that a program makes through GLX, EGL, WGL or CGL, and the one that is current on each thread. */
final class WindowSystem {
    private static final int MAX_CONTEXTS = 256;
    private static final int NO_SHARING = -1;

    // In a list of a window's attributes, the number of samples follows these.
    private static final int GLX_SAMPLES = 100_001;
    private static final int EGL_SAMPLES = 0x3031;
    private static final int WGL_SAMPLES = 0x2042;
    private static final int CGL_SAMPLES = 56;

    /** These make display lists or surfaces that the capture does not show. */
    private static final Pattern UNSEEN =
            Pattern.compile(".*(UseX?Font|Create(GLX)?Pbuffer|BindTexImage|CopyContext).*");

    private final Device device;
    private final Map<Long, Context> contexts = new HashMap<>();
    private final Map<Long, Context> current = new HashMap<>();

    /** Serves a capture that has been cut so short that it makes no context current. */
    private @Nullable Context implicit;

    /** The last thread that asked, and its answer. */
    private long thread;

    private @Nullable Context ofThread;

    WindowSystem(Device device) {
        this.device = device;
        implicit = new Context(device, new SharedObjects());
        ofThread = implicit;
    }

    static boolean endsFrame(String function) {
        return switch (function) {
            case "glXSwapBuffers",
                    "glXSwapBuffersMscOML",
                    "eglSwapBuffers",
                    "eglSwapBuffersWithDamageEXT",
                    "eglSwapBuffersWithDamageKHR",
                    "wglSwapBuffers",
                    "wglSwapLayerBuffers",
                    "wglSwapMultipleBuffers",
                    "CGLFlushDrawable",
                    "glSwapAPPLE",
                    "glFrameTerminatorGREMEDY" -> true;
            default -> false;
        };
    }

    /** Null while the thread has none. */
    @Nullable
    Context current(long asking) {
        if (asking != thread) ofThread = current.getOrDefault(asking, implicit);
        thread = asking;
        return ofThread;
    }

    /** What a function does that is not OpenGL's own. */
    Consumer<Call> find(String function) {
        return switch (function) {
            case "wglCreateContext", "wglCreateLayerContext" -> call -> create(call, NO_SHARING, call.result);
            case "wglCreateContextAttribsARB" -> call -> create(call, 1, call.result);
            case "glXCreateContext", "glXCreateContextAttribsARB", "eglCreateContext" ->
                call -> create(call, 2, call.result);
            case "glXCreateNewContext", "glXCreateContextWithConfigSGIX" -> call -> create(call, 3, call.result);
            case "CGLCreateContext" ->
                call -> create(call, 1, call.result == 0 ? call.from(2).number(0) : 0);
            case "wglShareLists" -> call -> context(call.address(1)).shared = context(call.address(0)).shared;
            case "glXMakeCurrent",
                    "glXMakeContextCurrent",
                    "glXMakeCurrentReadSGI",
                    "eglMakeCurrent",
                    "wglMakeCurrent",
                    "wglMakeContextCurrentARB",
                    "wglMakeContextCurrentEXT" -> call -> makeCurrent(call, call.result != 0);
            case "CGLSetCurrentContext" -> call -> makeCurrent(call, call.result == 0);
            case "glXDestroyContext", "eglDestroyContext", "wglDeleteContext", "CGLDestroyContext" ->
                call -> contexts.remove(call.address(call.count() - 1));
            case "glXChooseVisual", "glXChooseFBConfig" -> call -> checkSamples(call.array(2), GLX_SAMPLES);
            case "eglChooseConfig" -> call -> checkSamples(call.array(1), EGL_SAMPLES);
            case "wglChoosePixelFormatARB" -> call -> checkSamples(call.array(1), WGL_SAMPLES);
            case "CGLChoosePixelFormat" -> call -> checkSamples(call.array(0), CGL_SAMPLES);
            default -> UNSEEN.matcher(function).matches() ? call -> device.ignore(function) : call -> {};
        };
    }

    private void checkSamples(Values attributes, int key) {
        for (int i = 0; i + 1 < attributes.count(); i++) {
            if (attributes.integer(i) == key && attributes.integer(i + 1) > 1) {
                device.ignore("the request for a multisampled window, which `pipeline.samples` decides");
            }
        }
    }

    private void create(Call call, int shareArgument, double handle) {
        if (handle == 0) return;
        contexts.remove((long) handle);
        Context made = context((long) handle);
        if (shareArgument != NO_SHARING && call.flag(shareArgument)) {
            made.shared = context(call.address(shareArgument)).shared;
        }
    }

    /** The context is the last argument. */
    private void makeCurrent(Call call, boolean succeeded) {
        if (!succeeded) return;
        long handle = call.address(call.count() - 1);
        Context context = handle == 0 ? null : context(handle);
        current.values().remove(context);
        current.compute(call.thread, (key, before) -> context);
        implicit = null;
        thread = call.thread;
        ofThread = context;
    }

    private Context context(long handle) {
        if (contexts.size() > MAX_CONTEXTS) {
            throw new BadInputException("the program has over " + MAX_CONTEXTS + " contexts, which is the limit");
        }
        return contexts.computeIfAbsent(handle, key -> new Context(device, new SharedObjects()));
    }
}
