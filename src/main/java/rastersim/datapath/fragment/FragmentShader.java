package rastersim.datapath.fragment;

import rastersim.command.fragment.AlphaTest;
import rastersim.command.fragment.Fog;
import rastersim.datapath.AttributePlanes;
import rastersim.datapath.Framebuffer;
import rastersim.datapath.Precision;
import rastersim.datapath.Quad;
import rastersim.datapath.texture.RequestBuilder;
import rastersim.fixed.Saturations;

/**
 * Colours a quad, by the fixed function or by a program, and drops the fragments that fail the alpha test or KIL. It
 * never reads a texel: it leaves requests in the quad, and is resumed when the texture unit has answered them.
 */
public class FragmentShader {
    private final Saturations saturations;
    private final Interpolator interpolator;
    private final Finisher finisher;
    private final FixedFunction fixed;
    private final ProgramRunner programs;

    public FragmentShader(Precision precision, Saturations saturations, Framebuffer target) {
        this.saturations = saturations;
        interpolator = new Interpolator(precision);
        finisher = new Finisher(precision);
        RequestBuilder requests = new RequestBuilder(precision, saturations);
        fixed = new FixedFunction(precision, interpolator, requests, finisher);
        programs = new ProgramRunner(precision, saturations, interpolator, requests, finisher, target);
    }

    /** Interpolates, and runs up to the first round of reads. Returns whether the quad now waits for texels. */
    public boolean start(AttributePlanes planes, Quad quad) {
        Shading shading = quad.state.shading;
        quad.round = 0;
        quad.readCount = 0;
        quad.textureSamples = 0;
        if (fixed.fillsPlainly(planes, quad)) return goesOn(quad);
        saturations.blame(quad.primitive);
        interpolator.locate(planes, quad, shading.samplesNeeded(quad.mask));
        if (shading.fog != null) interpolateFog(shading.fog, planes, quad);
        if (shading.schedule == null) fixed.start(planes, quad);
        else programs.start(shading.schedule, planes, quad);
        return goesOn(quad);
    }

    /** Goes on from a round whose texels are in the quad. Returns whether it now waits for another. */
    public boolean resume(Quad quad) {
        ProgramSchedule schedule = quad.state.shading.schedule;
        quad.round++;
        if (schedule == null) {
            fixed.resume(quad);
        } else {
            saturations.blame(quad.primitive);
            programs.resume(schedule, quad);
        }
        return goesOn(quad);
    }

    private void interpolateFog(Fog fog, AttributePlanes planes, Quad quad) {
        for (int left = quad.mask; left != 0; left &= left - 1) {
            int sample = Integer.numberOfTrailingZeros(left);
            long distance = interpolator.mixWide(sample, planes.vertices, quad.state.varyings.fogSlot);
            quad.fog[sample] = finisher.fogFactor(fog, Math.abs(distance));
        }
    }

    private static boolean goesOn(Quad quad) {
        Shading shading = quad.state.shading;
        if (quad.round < shading.rounds) return true;
        if (quad.state.smooth) applyCoverage(quad);
        if (shading.discards) testAlpha(quad.state.fragment().alpha(), quad);
        return false;
    }

    private static void applyCoverage(Quad quad) {
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            int alpha = ((quad.color[sample] >>> 24) * quad.coverage(sample) + 127) / 255;
            quad.color[sample] = alpha << 24 | (quad.color[sample] & 0xFF_FFFF);
        }
    }

    private static void testAlpha(AlphaTest test, Quad quad) {
        for (int sample = 0; sample < Quad.SAMPLES; sample++) {
            if (!test.function().passes(quad.color[sample] >>> 24, test.reference())) quad.mask &= ~(1 << sample);
        }
    }
}
