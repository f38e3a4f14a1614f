package rastersim.workload.driver.fragment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rastersim.command.FragmentState;
import rastersim.command.HostFormat;
import rastersim.command.Origin;
import rastersim.command.Program;
import rastersim.command.Sampler;
import rastersim.command.fragment.AlphaTest;
import rastersim.command.fragment.ColorWrite;
import rastersim.command.fragment.ColorWrite.Blend;
import rastersim.command.fragment.DepthStencil;
import rastersim.command.fragment.Fog;
import rastersim.command.fragment.StencilTest;
import rastersim.command.mode.BaseFormat;
import rastersim.command.mode.FogMode;
import rastersim.command.mode.LogicOp;
import rastersim.command.mode.TextureTarget;
import rastersim.workload.driver.Memo;
import rastersim.workload.driver.Quantiser;
import rastersim.workload.gl.state.GlState;
import rastersim.workload.gl.state.fragment.ColorGroup;
import rastersim.workload.gl.state.fragment.DepthGroup;
import rastersim.workload.gl.state.fragment.FogGroup;
import rastersim.workload.gl.state.fragment.StencilGroup;
import rastersim.workload.gl.state.fragment.TexEnvGroup;
import rastersim.workload.gl.state.fragment.TextureObject;
import rastersim.workload.gl.state.fragment.TextureUnitState;
import rastersim.workload.gl.state.vertex.LightingGroup;
import rastersim.workload.model.Material;
import rastersim.workload.model.Material.Alpha;
import rastersim.workload.program.AssembledProgram;
import rastersim.workload.program.Dialect;
import rastersim.workload.program.ProgramBinder;

/** Makes a draw's {@link FragmentState}. While OpenGL's state stays the same, so does that object. */
public final class FragmentTranslator {
    private static final double LOG2_E = 1 / Math.log(2);

    private final Textures textures;
    private final Consumer<String> ignored;
    private final ProgramBinder programs = new ProgramBinder(Dialect.FRAGMENT);
    private final Memo<FragmentState> last = new Memo<>();

    /** A texture that the draw reads. */
    private record Use(int unit, Sampler sampler, BaseFormat format, TexEnvGroup environment) {}

    public FragmentTranslator(Textures textures, Consumer<String> ignored) {
        this.textures = textures;
        this.ignored = ignored;
    }

    /** The state, but for what a model's material says. The material's own texture takes the first unit. */
    public FragmentState translate(Origin origin, GlState gl, Material material, @Nullable Sampler own) {
        AssembledProgram source = programs.active(gl.fragmentProgram.get());
        Program program = source == null ? null : programs.bind(source, gl, gl.fragmentProgram.get());
        List<Use> uses = texturesUsed(origin, gl, program, own);
        for (Use use : uses) last.on(use.sampler).on(gl.units.get(use.unit)).on(use.environment);
        FogGroup fog = gl.fog.get();
        FogMode fogMode = source != null ? source.fog() : fog.enabled ? fog.mode : null;
        boolean colorSum = program == null && addsSecondary(gl);
        last.on(program)
                .on(fog)
                .on(colorSum)
                .on(material)
                .on(gl.color.get())
                .on(gl.depth.get())
                .on(gl.stencil.get());
        return last.get(() -> new FragmentState(
                uses.stream()
                        .map(use -> Environments.step(use.unit, use.sampler, use.format, use.environment))
                        .toList(),
                program,
                colorSum,
                fogMode == null ? null : fog(fogMode, fog),
                alphaTest(gl.color.get(), material),
                tests(gl.depth.get(), gl.stencil.get(), material),
                colorWrite(gl.color.get(), material)));
    }

    private List<Use> texturesUsed(Origin origin, GlState gl, @Nullable Program program, @Nullable Sampler own) {
        List<Use> uses = new ArrayList<>();
        boolean anisotropic = false;
        for (int number = 0; number < GlState.TEXTURE_UNITS; number++) {
            TextureUnitState unit = gl.units.get(number);
            TextureTarget target = program == null ? TextureTarget.TEXTURE_2D : program.targetOf(number);
            if (target == null) continue;
            TexEnvGroup environment = unit.environment.get();
            TextureObject texture = program == null ? unit.active() : unit.bound(target);
            if (number == 0 && own != null && target == TextureTarget.TEXTURE_2D) {
                uses.add(new Use(0, own, BaseFormat.RGBA, environment));
            } else if (texture != null && texture.isComplete()) {
                uses.add(new Use(
                        number,
                        textures.sampler(origin, texture, environment.lodBias),
                        Textures.format(texture),
                        environment));
                anisotropic |= texture.sampling.get().maxAnisotropy > 1;
            }
        }
        if (anisotropic) ignored.accept("anisotropic filtering");
        return uses;
    }

    /** Lighting makes a secondary colour only with separate specular, and that is then always added. */
    private static boolean addsSecondary(GlState gl) {
        LightingGroup lighting = gl.lighting.get();
        if (lighting.enabled && lighting.separateSpecular) return true;
        return gl.fog.get().colorSum
                && (!lighting.enabled || gl.vertexProgram.get().active() != null);
    }

    private static Fog fog(FogMode mode, FogGroup fog) {
        double scale = switch (mode) {
            case LINEAR -> fog.end == fog.start ? 1 : 1 / (fog.end - fog.start);
            case EXP -> fog.density * LOG2_E;
            case EXP2 -> fog.density * Math.sqrt(LOG2_E);
        };
        return new Fog(
                mode,
                HostFormat.wide(scale),
                mode == FogMode.LINEAR ? HostFormat.wide(fog.end * scale) : 0,
                Quantiser.clampedColor(fog.color));
    }

    private static AlphaTest alphaTest(ColorGroup color, Material material) {
        if (material.alpha() != Alpha.UNSTATED) {
            return new AlphaTest(material.alphaTest(), Quantiser.channel(material.cutoff()));
        }
        return color.alphaTest
                ? new AlphaTest(color.alphaFunction, Quantiser.channel(color.alphaReference))
                : AlphaTest.OFF;
    }

    private static DepthStencil tests(DepthGroup depth, StencilGroup stencil, Material material) {
        return new DepthStencil(
                depth.enabled ? depth.function : null,
                depth.write && material.alpha() != Alpha.BLEND,
                stencil.enabled ? test(stencil.front) : StencilTest.OFF,
                stencil.enabled ? test(stencil.ofBackFaces()) : StencilTest.OFF);
    }

    private static StencilTest test(StencilGroup.Side side) {
        return new StencilTest(
                side.function(),
                side.reference(),
                side.valueMask(),
                side.writeMask(),
                side.fail(),
                side.depthFail(),
                side.pass());
    }

    private static ColorWrite colorWrite(ColorGroup color, Material material) {
        int mask = color.writtenChannels();
        if (color.logicOpEnabled) return new ColorWrite(Blend.OFF, Blend.OFF, 0, color.logicOp, mask);
        if (material.alpha() == Alpha.BLEND) return ColorWrite.of(Blend.OVER, mask);
        if (material.alpha() != Alpha.UNSTATED || !color.blending) return ColorWrite.of(Blend.OFF, mask);
        return new ColorWrite(
                new Blend(color.equationRgb, color.sourceRgb, color.destinationRgb),
                new Blend(color.equationAlpha, color.sourceAlpha, color.destinationAlpha),
                Quantiser.argb(color.blendColor),
                LogicOp.COPY,
                mask);
    }
}
