# Orca loads this file from its settings folder. There is no audio: the text is logged on its way to the synthesiser.
import os

from gi.repository import GLib
from orca import event_manager, speech

log = open(os.path.join(os.environ["HOME"], "speech.log"), "a", buffering=1)
# An "e" for each event that Orca has handled, and a "." for each tenth of a second that it has been free.
pulse = open(os.path.join(os.environ["HOME"], "pulse.log"), "ab", buffering=0)
manager = event_manager.getManager()
process = manager._processObjectEvent


def speak(text, *_):
    log.write(" ".join(text.split()) + "\n")


def stop():
    log.write("<interrupted>\n")


def process_and_note(event):
    process(event)
    pulse.write(b"e")


def tick():
    pulse.write(b".")
    return True


manager._processObjectEvent = process_and_note
GLib.timeout_add(100, tick, priority=GLib.PRIORITY_LOW)
speech._speak = speak
speech.stop = stop
