package dev.muster.unstable.system;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;

/** For JSON that Muster writes and reads back. */
public final class OwnJson {
  private OwnJson() {}

  /** By itself Jackson writes texts and keys of any length, and refuses to read long ones. */
  public static JsonFactory factory() {
    return JsonFactory.builder()
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxStringLength(Integer.MAX_VALUE)
                .maxNameLength(Integer.MAX_VALUE)
                .build())
        .build();
  }
}
