"""Reads a JSON list of trees ({file name: text}); prints libeolian's verdict and messages for each."""
import ctypes
import json
import os
import resource
import signal
import sys
import tempfile
from pathlib import Path

eolian = ctypes.CDLL("libeolian.so.1")
eolian.eolian_init()
eolian.eolian_state_new.restype = ctypes.c_void_p
eolian.eolian_state_file_parse.restype = ctypes.c_void_p
END = "\0"


def new_state(folder):
    state = ctypes.c_void_p(eolian.eolian_state_new())
    eolian.eolian_state_directory_add(state, folder.encode())
    return state


def parses_alone(folder, name):
    """Reads one file with only what it leads to, as eolian_gen does."""
    state = new_state(folder)
    if not eolian.eolian_state_file_parse(state, name.encode()):
        return False
    eolian.eolian_state_free(state)
    return True


def validate(files):
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        for name, text in files.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        if os.environ.get("EACH_FILE_ALONE") and not all(parses_alone(folder, name) for name in files):
            return False
        state = new_state(folder)
        results = [eolian.eolian_state_all_eot_files_parse(state), eolian.eolian_state_all_eo_files_parse(state)]
        if os.environ.get("EXTRA_PASS"):
            results.append(eolian.eolian_state_check(state))
        return all(result & 0xFF for result in results)


def judge(trees):
    """Works in a child, since libeolian crashes after some syntax errors. The verdicts end with such a tree."""
    reader, writer = os.pipe()
    child = os.fork()
    if child == 0:
        os.dup2(writer, 2)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        for files in trees:
            # It also loops forever on some.
            signal.setitimer(signal.ITIMER_VIRTUAL, 5)
            os.write(2, f"{int(validate(files))}{END}".encode())
        os._exit(0)
    os.close(writer)
    with os.fdopen(reader, errors="replace") as pipe:
        *finished, rest = pipe.read().split(END)
    verdicts = [{"log": text[:-1], "accepted": text[-1] == "1"} for text in finished]
    return verdicts if os.waitpid(child, 0)[1] == 0 else verdicts + [{"log": rest, "accepted": False}]


pending, verdicts = json.load(sys.stdin), []
with tempfile.TemporaryDirectory() as scratch:
    while len(verdicts) < len(pending):
        verdicts += judge(pending[len(verdicts):])
json.dump(verdicts, sys.stdout)
