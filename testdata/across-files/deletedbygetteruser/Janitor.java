// rules: missing-cleanup, delete-on-exit
package deletedbygetteruser;

class Janitor {
  void finish(Upload upload) {
    upload.getFile().delete();
  }
}
