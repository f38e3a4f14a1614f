package rastersim.workload;

import org.jspecify.annotations.Nullable;
import rastersim.command.Size;
import rastersim.input.BadInputException;
import rastersim.workload.driver.FrameRange;

/**
 * What the user asks of a workload, beyond its file.
 *
 * @param size wins over a trace's own; null leaves that, or 640x480 for a model
 * @param frames null for all frames, or for the busiest one of a capture
 */
public record WorkloadOptions(
        @Nullable Size size, CameraOptions camera, @Nullable FrameRange frames) {
    public static final WorkloadOptions DEFAULT = new WorkloadOptions(null, CameraOptions.DEFAULT);

    public WorkloadOptions {
        if (size != null
                && (Math.min(size.width(), size.height()) < 1
                        || Math.max(size.width(), size.height()) > Size.MAX_SIDE)) {
            throw new BadInputException("size " + size + ": each side must be from 1 to " + Size.MAX_SIDE + " pixels");
        }
    }

    public WorkloadOptions(@Nullable Size size, CameraOptions camera) {
        this(size, camera, null);
    }

    FrameRange framesOrAll() {
        return frames == null ? FrameRange.ALL : frames;
    }
}
