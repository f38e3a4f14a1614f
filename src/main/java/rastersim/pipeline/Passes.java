package rastersim.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import rastersim.command.Background;
import rastersim.command.Clear;
import rastersim.command.Command;
import rastersim.command.CommandStream;
import rastersim.command.Draw;
import rastersim.command.EndFrame;
import rastersim.command.Size;
import rastersim.command.TextureWrite;

/**
 * Gives a frame's commands once for each strip, with an {@link EndFrame} after each such pass. A write to a texture may
 * read the whole frame, so all strips are drawn up to it first.
 */
final class Passes implements CommandStream {
    private static final EndFrame PAUSE = new EndFrame(true);

    private final CommandStream source;
    private final int strips;

    // One round over the strips: the writes that open it, what each strip repeats, and the command that ended it.
    private final Queue<Command> writes = new ArrayDeque<>();
    private final List<Command> repeated = new ArrayList<>();
    private Command end = PAUSE;

    private int strip;
    private int position;
    private boolean keepsBuffers;

    Passes(CommandStream source, int strips) {
        this.source = source;
        this.strips = strips;
    }

    /** Between passes: the strip that the next commands are for. */
    int strip() {
        return strip;
    }

    /** Between passes: whether the next one starts a frame. */
    boolean startsFrame() {
        return strip == 0 && end instanceof EndFrame;
    }

    /** Between passes: whether the last round over the strips left its buffers for the next. */
    boolean keepsBuffers() {
        return keepsBuffers;
    }

    @Override
    public Size size() {
        return source.size();
    }

    @Override
    public int firstFrame() {
        return source.firstFrame();
    }

    @Override
    public @Nullable Background background() {
        Background earlier = source.background();
        keepsBuffers |= earlier != null;
        return earlier;
    }

    @Override
    public boolean hasNext() {
        return !repeated.isEmpty() || source.hasNext();
    }

    @Override
    public Command next() {
        Command command = strips == 1 ? source.next() : nextOfStrip();
        if (command instanceof EndFrame last && strip == 0) keepsBuffers = last.keepsBuffers();
        return command;
    }

    private Command nextOfStrip() {
        if (repeated.isEmpty()) readRound();
        if (!writes.isEmpty()) return writes.remove();
        Command command = repeated.get(position++);
        if (position < repeated.size()) return command;
        position = 0;
        strip = (strip + 1) % strips;
        if (strip == 0) repeated.clear();
        return command;
    }

    private void readRound() {
        Command command = end instanceof TextureWrite ? end : source.next();
        for (; command instanceof TextureWrite; command = source.next()) writes.add(command);
        for (; command instanceof Draw || command instanceof Clear; command = source.next()) repeated.add(command);
        end = command;
        repeated.add(end instanceof EndFrame ? end : PAUSE);
    }

    @Override
    public void close() {
        source.close();
    }
}
