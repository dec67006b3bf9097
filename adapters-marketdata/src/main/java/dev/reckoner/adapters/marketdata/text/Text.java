package dev.reckoner.adapters.marketdata.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text, whichever of the usual encodings it was saved in. */
public final class Text {
  private static final int SAMPLE = 4096;

  private Text() {}

  /**
   * Reads UTF-8, UTF-16 with or without a byte-order mark, marked UTF-32, and Windows-1252 where
   * the bytes are not UTF-8. The mark is left out. Bytes that mean nothing become U+FFFD.
   */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes));
    if (text.indexOf('\uFFFD') >= 0 && charset(bytes).equals(UTF_8) && !isUtf8(bytes)) {
      int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
    }
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    return text.substring(start);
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
    return zeroFirst > pairs / 2 ? StandardCharsets.UTF_16BE : UTF_8;
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
