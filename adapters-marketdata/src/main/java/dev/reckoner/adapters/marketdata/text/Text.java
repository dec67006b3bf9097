package dev.reckoner.adapters.marketdata.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;

/** Turns a file's bytes into text, whichever of the usual encodings it was saved in. */
public final class Text {
  private static final int SAMPLE = 4096;

  private Text() {}

  /**
   * Reads UTF-8, UTF-16 with or without a byte-order mark, marked UTF-32, and Windows-1252 where
   * the bytes are not UTF-8. The mark is left out. Bytes that mean nothing become U+FFFD.
   */
  public static String decode(byte[] bytes) {
    Charset charset = charset(bytes);
    int mark = markLength(bytes, charset);
    return new String(bytes, mark, bytes.length - mark, charset);
  }

  /**
   * The same text as a stream, as often as it is wanted, so that a large file is not in memory
   * twice.
   */
  public static Supplier<Reader> readers(byte[] bytes) {
    Charset charset = charset(bytes);
    int mark = markLength(bytes, charset);
    return () ->
        new InputStreamReader(new ByteArrayInputStream(bytes, mark, bytes.length - mark), charset);
  }

  /** Whether the bytes open with this signature. */
  public static boolean startsWith(byte[] bytes, int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != signature[i]) {
        return false;
      }
    }
    return true;
  }

  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    // Unmarked UTF-16 shows itself by the zero byte beside each Latin letter and digit.
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int zeroFirst = 0;
    int zeroSecond = 0;
    for (int i = 0; i < pairs; i++) {
      boolean first = bytes[2 * i] == 0;
      boolean second = bytes[2 * i + 1] == 0;
      zeroFirst += first && !second ? 1 : 0;
      zeroSecond += second && !first ? 1 : 0;
    }
    if (zeroSecond > pairs / 2) {
      return StandardCharsets.UTF_16LE;
    }
    if (zeroFirst > pairs / 2) {
      return StandardCharsets.UTF_16BE;
    }
    return isUtf8(bytes) ? UTF_8 : Charset.forName("windows-1252");
  }

  /** Some programs add a mark to a file that has one already. */
  private static int markLength(byte[] bytes, Charset charset) {
    byte[] mark = "\uFEFF".getBytes(charset.name().startsWith("UTF") ? charset : UTF_8);
    int length = 0;
    while (length + mark.length <= bytes.length
        && Arrays.equals(bytes, length, length + mark.length, mark, 0, mark.length)) {
      length += mark.length;
    }
    return length;
  }

  private static boolean isUtf8(byte[] bytes) {
    int high = 0;
    for (byte each : bytes) {
      high |= each;
    }
    if (high >= 0) {
      return true;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SAMPLE);
    CoderResult result = CoderResult.OVERFLOW;
    while (result.isOverflow()) {
      result = decoder.decode(in, out.clear(), true);
    }
    return !result.isError();
  }
}
