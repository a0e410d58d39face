package nerode.assignment;

import nerode.answer.Answer;
import nerode.format.Answers;
import nerode.text.Decoder;
import nerode.text.UnreadableException;

/** Reads the files that an assignment refers to. */
record Sources(Assignment.Folder folder, Answers answers) {
  Answer read(String path) throws UnreadableException {
    return answers.read(Decoder.decode(folder.read(path)));
  }
}
