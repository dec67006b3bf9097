package dev.reckoner.bootstrap.cli;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * What passes between a command and the agent. The command sends the secret, its directory, whether
 * a person is watching, its arguments and its variables. The agent answers in frames: a kind, then
 * a length and that many bytes, or at last the exit status.
 */
final class Frames {
  static final int OUT = 1;
  static final int ERR = 2;
  static final int EXIT = 3;

  private Frames() {}

  static void write(DataOutputStream out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeUTF(text);
    }
  }

  static List<String> read(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(in.readUTF());
    }
    return texts;
  }

  /** A stream whose bytes go out in frames of one kind. */
  static OutputStream of(int kind, DataOutputStream out) {
    return new OutputStream() {
      @Override
      public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (out) {
          out.writeByte(kind);
          out.writeInt(length);
          out.write(bytes, offset, length);
          out.flush();
        }
      }
    };
  }
}
