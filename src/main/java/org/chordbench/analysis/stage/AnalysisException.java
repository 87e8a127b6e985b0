package org.chordbench.analysis.stage;

/** An analysis that cannot run on what it was given. The message is one line for the user. */
public final class AnalysisException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public AnalysisException(String message) {
    super(message);
  }

  public AnalysisException(String message, Throwable cause) {
    super(message, cause);
  }
}
