"""`calcs import`: take a DXF plan or an ETABS workbook into a job."""

from argparse import Namespace
from dataclasses import fields

from calcs.cli.new import make_job
from calcs.importers import Choices, read_import, taking
from calcs.job import merging, read_source
from calcs.job.editing import with_themes_started
from calcs.job.files import file_error, files_in, read_file, write_all
from calcs.job.folders import settings_path
from calcs.job.sections import first_files
from calcs.sheet.text import plain


def run(arguments: Namespace) -> int:
    lists = (part.name for part in fields(Choices) if part.name != "unit")
    named = {name: tuple(getattr(arguments, name) or ()) for name in lists}
    choices = Choices(unit=arguments.unit, **named)
    file, folder = arguments.file, arguments.folder
    found = read_import(file.name, read_file(file), choices)
    if not found.schedules:
        raise file_error(file.name, plain(" ".join(["Nothing was taken.", *found.left])))
    if not settings_path(folder).exists():
        if folder.is_dir() and files_in(folder):  # as when the drawing is already in it
            write_all({folder / name: content for name, content in first_files(None).items()})
        else:
            make_job(None, folder)
    before = read_source(folder)
    after = with_themes_started(before, taking.taken_into(found, before))
    kept = taking.keep_the_old(found, before)
    merging.saved(after)
    taking.write_underlay(found, folder)
    for heading, sentences in taking.report(found).items():
        print(heading, *(f"  {plain(sentence)}" for sentence in sentences), sep="\n")
    print(*map(plain, kept), f'See the plan with: calcs lab "{folder}"', sep="\n")
    return 0
