package rastersim.workload.capture.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import rastersim.input.BadInputException;
import rastersim.input.InputFiles;
import rastersim.workload.gl.call.Call;

/** Reads a capture's calls one at a time, in the order in which they returned. */
public final class CallReader implements AutoCloseable {
    private static final int ENTER = 0;
    private static final int LEAVE = 1;

    private static final int END = 0;
    private static final int ARGUMENT = 1;
    private static final int RESULT = 2;
    private static final int THREAD = 3;
    private static final int BACKTRACE = 4;
    private static final int FLAGS = 5;
    private static final int FAKE_FLAG = 1;

    /** A stack frame's details up to this one are strings, and the two after it are numbers. */
    private static final int LAST_FRAME_STRING = 3;

    private static final int THREADS_VERSION = 4;
    private static final int PROPERTIES_VERSION = 6;

    private final Path file;
    private final InputStream packed;
    private final InputStream unpacked;
    private final ByteInput in;
    private final int version;
    private final ValueReader values;
    private final Signatures<Call.Signature> functions;
    private final Signatures<Boolean> stackFrames;
    private final List<Call> open = new ArrayList<>();
    private int functionCount;
    private long entered;
    private boolean cut;

    private CallReader(Path file, InputStream packed) throws IOException {
        this.file = file;
        this.packed = packed;
        unpacked = Container.unpack(packed);
        in = new ByteInput(unpacked);
        version = in.count(Limits.VERSION, "the format's version");
        values = new ValueReader(in, version);
        functions =
                new Signatures<>(in, () -> new Call.Signature(functionCount++, values.name(), values.memberCount()));
        stackFrames = new Signatures<>(in, this::stackFrame);
        if (version >= PROPERTIES_VERSION) {
            in.varint();
            while (!values.name().isEmpty()) in.string(Limits.STRING_BYTES);
        }
    }

    /** Opens the file and reads its header. */
    public static CallReader open(Path file) {
        InputStream packed = InputFiles.open(file);
        try {
            return new CallReader(file, packed);
        } catch (IOException e) {
            InputFiles.close(packed);
            String cause = e instanceof DamageException ? " (" + e.getMessage() + ")" : "";
            throw new BadInputException(
                    file
                            + ": is not an apitrace capture in snappy, gzip or brotli, or is damaged or "
                            + "cut short before call 0"
                            + cause,
                    e);
        }
    }

    /** From now on, a blob of more bytes than that is read as an empty one. */
    public void dropBlobsOver(int bytes) {
        values.longestBlob = bytes;
    }

    /** The next call; null at the end, which may be a cut. */
    public @Nullable Call next() {
        long number = entered;
        try {
            while (!cut && !in.isAtEnd()) {
                values.startEvent();
                int event = in.unsignedByte();
                if (event != ENTER && event != LEAVE) {
                    throw new DamageException("an event is of the unknown type " + event);
                }
                number = event == ENTER ? entered : in.varint();
                if (event == ENTER) {
                    enter();
                } else if (number < 0 || number >= entered) {
                    number = entered;
                    throw new DamageException("a call returns that was never made");
                } else {
                    Call call = leave(number);
                    if (call != null) return call;
                }
            }
            cut |= !open.isEmpty();
        } catch (EOFException e) {
            cut = true;
        } catch (DamageException | ZipException e) {
            throw new BadInputException(file + ": call " + number + ": the capture is damaged: " + e.getMessage(), e);
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
        return null;
    }

    /** Whether the file has turned out to stop in the middle of something. */
    public boolean isCut() {
        return cut;
    }

    /** The number of calls that have been entered. */
    public long calls() {
        return entered;
    }

    private void enter() throws IOException {
        long thread = version >= THREADS_VERSION ? in.varint() : 0;
        Call call = new Call(functions.next(), entered, thread);
        details(call);
        ByteInput.within(open.size() + 1L, Limits.OPEN_CALLS, "the number of calls that have not returned");
        open.add(call);
        entered++;
    }

    /** Null when that call has already returned, which apitrace's own reader lets pass too. */
    private @Nullable Call leave(long number) throws IOException {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).number == number) return details(open.remove(i));
        }
        details(new Call(new Call.Signature(0, "", Limits.MEMBERS), number, 0));
        return null;
    }

    private Call details(Call call) throws IOException {
        for (int detail = in.unsignedByte(); detail != END; detail = in.unsignedByte()) {
            switch (detail) {
                case ARGUMENT -> {
                    int index = in.count(call.count() - 1L, "an argument's number");
                    values.read();
                    call.set(index, values.number, values.object);
                }
                case RESULT -> {
                    values.read();
                    call.result = values.number;
                }
                case THREAD -> in.varint();
                case BACKTRACE -> {
                    for (int left = in.count(Limits.MEMBERS, "a backtrace's length"); left > 0; left--) {
                        stackFrames.next();
                    }
                }
                case FLAGS -> call.fake = (in.varint() & FAKE_FLAG) != 0;
                default -> throw new DamageException("a call has the unknown detail " + detail);
            }
        }
        return call;
    }

    private boolean stackFrame() throws IOException {
        for (int detail = in.unsignedByte(); detail != END; detail = in.unsignedByte()) {
            if (detail > LAST_FRAME_STRING + 2) {
                throw new DamageException("a backtrace has the unknown detail " + detail);
            }
            if (detail <= LAST_FRAME_STRING) in.string(Limits.STRING_BYTES);
            else in.varint();
        }
        return true;
    }

    @Override
    public void close() {
        InputFiles.close(unpacked);
        InputFiles.close(packed);
    }
}
