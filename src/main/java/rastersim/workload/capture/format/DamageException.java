package rastersim.workload.capture.format;

import java.io.IOException;

/** The bytes break the format. {@link CallReader} adds the file and the call. */
final class DamageException extends IOException {
    private static final long serialVersionUID = 1L;

    DamageException(String cause) {
        super(cause);
    }
}
