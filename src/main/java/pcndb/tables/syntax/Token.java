package pcndb.tables.syntax;

/** A number, a name or one character of punctuation. */
record Token(Kind kind, String text) {
  static final Token END = new Token(Kind.END, "");

  enum Kind {
    /** A number that was written with 0x or 0b, in decimal digits. It is never a residue. */
    CODE,
    NUMBER,
    /** PARI's {@code Mod}, or GAP's {@code Z} or {@code ZmodpZObj}, before its bracket. */
    FUNCTION,
    NAME,
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean opensGroup() {
    return is("(") || is("{");
  }

  @Override
  public String toString() {
    return kind == Kind.END ? "the end" : Excerpt.of(text);
  }
}
