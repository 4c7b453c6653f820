error:
  outdated_template: this template is not marked as made for calcsheet {version}, so it could leave out checks,
    conditions or references. Copy {original}, make your changes in the copy, and keep its line {mark}. Or remove
    this file from the folder.
  frames_have_no_page: these frames have no place for the page's number in the volume, which first_page asks for.
    Copy {original} and make your changes in the copy, or remove first_page.
  template_failed: 'the template is faulty: {detail}. If it was made for another version of calcsheet, make it again
    from its original in {originals}.'
