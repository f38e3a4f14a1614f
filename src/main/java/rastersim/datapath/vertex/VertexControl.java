package rastersim.datapath.vertex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rastersim.command.Matrix;
import rastersim.command.Slots;
import rastersim.command.VertexState;
import rastersim.command.geometry.CoordinateSet;
import rastersim.command.geometry.CoordinateSet.Generator;
import rastersim.command.geometry.EyeSpace;
import rastersim.command.geometry.Lighting;
import rastersim.command.mode.TexGenMode;
import rastersim.datapath.Precision;
import rastersim.datapath.Varyings;

/** What the vertex stage does for a draw beyond the position, decoded once, and what that costs. */
public final class VertexControl {
    /** Passes through the stage's multipliers that a vertex makes: one for each product with a matrix or a light. */
    public final int passes;

    /** Those of its program; 0 for the fixed function. */
    public final int instructions;

    /** The sets of texture coordinates that are read, and are generated or have a matrix. */
    final int setsComputed;

    /** In the matrix format, as all below. */
    final @Nullable EyeSpace eye;

    final boolean needsNormal;

    /** Whether the position in eye space is needed, and the direction to it. */
    final boolean needsPlace;

    final boolean needsView;

    final @Nullable Matrix pointAttenuation;

    /** By number; null for a set that is the vertex's own. */
    final @Nullable CoordinateSet[] sets = new CoordinateSet[Slots.TEX_COORD_SETS];

    public VertexControl(VertexState state, Varyings varyings, Precision precision) {
        EyeSpace given = state.eye();
        eye = given == null
                ? null
                : new EyeSpace(precision.narrow(given.position()), precision.narrow(given.normal()), given.normalize());
        pointAttenuation = state.pointAttenuation() == null ? null : precision.narrow(state.pointAttenuation());
        boolean reflects = false;
        boolean mapsNormals = false;
        int setPasses = 0;
        int computed = 0;
        for (CoordinateSet set : state.coordinateSets()) {
            if (varyings.components(set.number()) == 0) continue;
            sets[set.number()] = narrow(set, precision);
            computed++;
            reflects |= set.uses(TexGenMode.SPHERE_MAP) || set.uses(TexGenMode.REFLECTION_MAP);
            mapsNormals |= set.uses(TexGenMode.NORMAL_MAP);
            setPasses += (set.generators().isEmpty() ? 0 : 1) + (set.matrix() == null ? 0 : 1);
        }
        setsComputed = computed;
        Lighting lighting = state.lighting();
        needsNormal = lighting != null || reflects || mapsNormals;
        needsView = reflects || (lighting != null && lighting.localViewer());
        needsPlace = needsView || state.depthFog() || pointAttenuation != null;
        instructions = state.program() == null
                ? 0
                : state.program().code().instructions().size();
        passes = (state.usesTransform() ? 1 : 0)
                + (needsPlace ? 1 : 0)
                + (lighting == null ? 0 : passes(lighting))
                + setPasses
                + (pointAttenuation == null ? 0 : 1);
    }

    private static int passes(Lighting lighting) {
        int passes = 0;
        for (Lighting.Light light : lighting.lights()) {
            passes += (lighting.back() == null ? 1 : 2)
                    + (light.attenuation() == null ? 0 : 1)
                    + (light.spot() == null ? 0 : 1);
        }
        return passes;
    }

    private static CoordinateSet narrow(CoordinateSet set, Precision precision) {
        List<Generator> generators = new ArrayList<>();
        for (Generator it : set.generators()) {
            generators.add(new Generator(it.component(), it.mode(), precision.narrow(it.plane())));
        }
        return new CoordinateSet(
                set.number(), generators, set.matrix() == null ? null : precision.narrow(set.matrix()), set.mixing());
    }
}
