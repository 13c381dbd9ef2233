package dev.muster.error;

/**
 * A stretch of one line in a user's input.
 *
 * @param source the file's name as the user gave it, or the flag that held the text
 * @param line counted from 1
 * @param column counted from 1
 * @param length how many characters to underline
 * @param lineText the whole line, without its line break
 */
public record Location(String source, int line, int column, int length, String lineText) {
  @Override
  public String toString() {
    return source + ":" + line + ":" + column;
  }
}
