package nerode.language;

import java.util.List;
import nerode.answer.Answer;
import nerode.automata.Alphabet;
import nerode.document.Documents;
import nerode.format.Answers;
import nerode.text.Flaw;
import nerode.text.UnreadableException;

/** Reads the files that an assignment refers to, and collects the warnings about its references. */
public record Sources(Folder folder, Answers answers, List<Flaw> warnings) {
  /** The files beside an assignment. */
  public interface Folder {
    byte[] read(String path) throws UnreadableException;
  }

  Answer read(String path, Alphabet alphabet) throws UnreadableException {
    return answers.read(Documents.text(folder.read(path)), alphabet);
  }
}
