package rastersim.workload.gl.functions;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a function does, by any of its core, ARB and EXT names. */
public final class Functions {
    /** Queries, pacing and debugging; and the upkeep of objects that count only when something is drawn with them. */
    private static final Pattern HARMLESS = Pattern.compile("""
            (?x) (Get|Is|Are|Gen(?!erate)|Debug|Object|Flush|Finish|Invalidate|Index).* | ClearIndex | ClearAccum | Hint
            | PrioritizeTextures | (Lock|Unlock)Arrays | ReadBuffer | SampleCoverage | BufferParameteri
            | TextureRange | AddSwapHintRectWIN | ResizeBuffers | ReleaseShaderCompiler
            | .*(Query|Queries|Sync|Fences?(NV)?|DebugGroup|Marker|GREMEDY)
            | (Init|Load|Push|Pop)Names? | (Select|Feedback)Buffer | PassThrough
            | (Program)?Uniform.* | .*Shader(Source|Object|Binary)? | (Create|Link|Validate|Delete)Program(Object)?
            | (Attach|Detach|Delete)Object | Bind(Attrib|FragData)Location
            | Framebuffer.* | .*Renderbuffer.* | CheckFramebufferStatus
            """);

    /** Those that a display list keeps as they were called, and that may not come between a begin and an end. */
    private static final List<Function<Spelling, @Nullable Handler>> STATE = List.of(
            MatrixFunctions::find,
            LightFunctions::find,
            RasterFunctions::find,
            FragmentFunctions::find,
            StencilFunctions::find,
            UnitFunctions::find,
            TextureFunctions::find,
            ProgramFunctions::find,
            PixelFunctions::find);

    /** Those that run at once, or that hand the context a step of their own. */
    private static final List<Function<Spelling, @Nullable Handler>> OTHERS = List.of(
            VertexFunctions::find,
            ArrayFunctions::find,
            ObjectFunctions::find,
            ImageFunctions::find,
            FramebufferFunctions::find,
            EvaluatorFunctions::find);

    private static final Set<String> ATTRIBUTES =
            Set.of("Normal", "Color", "SecondaryColor", "TexCoord", "MultiTexCoord", "Material");

    private Functions() {}

    /**
     * Whether a function only places or colours vertices, so that it has no bearing on what is drawn with which
     * texture.
     */
    public static boolean onlyShapesVertices(String name) {
        Spelling spelling = Spelling.of(name);
        return MatrixFunctions.find(spelling) != null
                || LightFunctions.find(spelling) != null
                || spelling.base().endsWith("Pointer")
                || ATTRIBUTES.contains(spelling.base());
    }

    /** The handler for a function of OpenGL. That of one that is not supported says so each time. */
    public static Handler find(String name) {
        Spelling spelling = Spelling.of(name);
        for (Function<Spelling, @Nullable Handler> topic : STATE) {
            Handler handler = topic.apply(spelling);
            if (handler != null) return (gl, call) -> gl.submit(handler.step(call));
        }
        for (Function<Spelling, @Nullable Handler> topic : OTHERS) {
            Handler handler = topic.apply(spelling);
            if (handler != null) return handler;
        }
        if (HARMLESS.matcher(spelling.base()).matches()) return Handler.NOTHING;
        boolean draws = name.matches("gl(Multi)?Draw(Arrays|Elements|RangeElements).*");
        return (gl, call) -> {
            if (!draws || gl.isDrawn()) gl.device.ignore(name);
        };
    }
}
