package nerode.language;

import nerode.answer.Answer;
import nerode.format.Answers;
import nerode.text.Decoder;
import nerode.text.UnreadableException;

/** Reads the files that an assignment refers to. */
public record Sources(Folder folder, Answers answers) {
  /** The files beside an assignment. */
  public interface Folder {
    byte[] read(String path) throws UnreadableException;
  }

  Answer read(String path) throws UnreadableException {
    return answers.read(Decoder.decode(folder.read(path)));
  }
}
