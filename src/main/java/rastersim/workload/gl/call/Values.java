package rastersim.workload.gl.call;

import java.nio.charset.StandardCharsets;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import rastersim.input.BadInputException;

/**
 * The arguments of a call, or the elements of an array. Each is a number, with bytes, a string, further values or an
 * enumeration's names beside it. Asking for what a value is not throws {@link BadInputException}, with the cause alone.
 */
public class Values {
    private final double[] numbers;
    private @Nullable Object @Nullable [] objects;

    /** The names of an enumeration's values. */
    public interface Names {
        @Nullable
        String of(long value);
    }

    public Values(int count) {
        numbers = new double[count];
    }

    public final void set(int index, double number, @Nullable Object object) {
        numbers[index] = number;
        if (objects == null && object != null) objects = new Object[numbers.length];
        if (objects != null) objects[index] = object;
    }

    public final int count() {
        return numbers.length;
    }

    public final double number(int index) {
        if (index >= 0 && index < numbers.length) return numbers[index];
        throw new BadInputException("the capture is damaged: the call lacks a value");
    }

    /** The low 32 bits, so that an unsigned mask keeps its pattern. */
    public final int integer(int index) {
        return (int) (long) number(index);
    }

    /** A pointer, an offset, a size or a handle. */
    public final long address(int index) {
        return (long) number(index);
    }

    public final boolean flag(int index) {
        return number(index) != 0;
    }

    public final Vector4d vector(int first) {
        return new Vector4d(number(first), number(first + 1), number(first + 2), number(first + 3));
    }

    /** Null for a pointer, which may be an offset into a buffer object. */
    public final byte @Nullable [] bytes(int index) {
        return object(index) instanceof byte[] bytes ? bytes : null;
    }

    public final String text(int index) {
        if (object(index) instanceof byte[] bytes) return new String(bytes, StandardCharsets.UTF_8);
        return object(index) instanceof String text ? text : "";
    }

    /** An array's elements; none for a null pointer. */
    public final Values array(int index) {
        return object(index) instanceof Values array ? array : new Values(0);
    }

    /** The array at this place, or else the values from it on: a vector and a scalar form then read alike. */
    public final Values from(int index) {
        if (object(index) instanceof Values array) return array;
        Values rest = new Values(Math.max(0, numbers.length - index));
        for (int i = 0; i < rest.count(); i++) rest.set(i, numbers[index + i], object(index + i));
        return rest;
    }

    /** For a value that OpenGL, or this implementation of it, does not have. */
    public final GlError unknown(int index) {
        String name = object(index) instanceof Names names ? names.of(address(index)) : null;
        return new GlError("with " + (name != null ? name : "0x" + Integer.toHexString(integer(index))));
    }

    /** One of a run of enumerants that starts at {@code first}, counted from 0. */
    public final int offset(int index, int first, int count) {
        int offset = integer(index) - first;
        if (offset < 0 || offset >= count) throw unknown(index);
        return offset;
    }

    /** The choice for one of a run of enumerants that starts at {@code first}. */
    public final <T> T choice(int index, int first, T[] choices) {
        return choices[offset(index, first, choices.length)];
    }

    /** True for the first enumerant, false for the second. */
    public final boolean either(int index, int first, int second) {
        if (integer(index) != first && integer(index) != second) throw unknown(index);
        return integer(index) == first;
    }

    /** A number that OpenGL refuses outside these bounds. */
    public final double within(int index, double least, double most) {
        GlError.require(number(index) >= least && number(index) <= most, "with a value out of range");
        return number(index);
    }

    public final double notNegative(int index) {
        return within(index, 0, Double.MAX_VALUE);
    }

    /** A count, a length or an offset, which must not be negative. */
    public final int size(int index) {
        return (int) within(index, 0, Integer.MAX_VALUE);
    }

    /** An index below {@code count}. */
    public final int below(int index, int count) {
        return (int) within(index, 0, count - 1);
    }

    /** A number that OpenGL clamps to 0 to 1. */
    public final double unit(int index) {
        return number(index) > 0 ? Math.min(1, number(index)) : 0;
    }

    private @Nullable Object object(int index) {
        return objects == null || index < 0 || index >= objects.length ? null : objects[index];
    }
}
