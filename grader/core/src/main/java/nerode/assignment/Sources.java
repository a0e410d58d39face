package nerode.assignment;

import nerode.format.Answer;
import nerode.format.Answers;
import nerode.format.Decoder;
import nerode.format.UnreadableException;

/** Reads the files that an assignment refers to. */
record Sources(Assignment.Folder folder, Answers answers) {
  Answer read(String path) throws UnreadableException {
    return answers.read(Decoder.decode(folder.read(path)));
  }
}
