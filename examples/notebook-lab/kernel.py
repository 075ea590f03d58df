"""kernel.py CONNECTION_FILE COMMAND...: a Jupyter kernel that gives each cell to the command, on stdin."""
import os
import sys
from subprocess import PIPE, Popen

from ipykernel.kernelapp import IPKernelApp
from ipykernel.kernelbase import Kernel

connection_file, *command = sys.argv[1:]


class CommandKernel(Kernel):
    implementation = "cmk"
    implementation_version = "1"
    banner = f"Each cell is the input of {command[-1]}."
    language_info = {"name": "text", "mimetype": "text/plain", "file_extension": ".txt"}

    def do_execute(self, code, silent, *_, **__):
        here, environment = os.path.dirname(__file__), {**os.environ, "quiet": "1"}
        with Popen(command, cwd=here, env=environment, stdin=PIPE, stdout=PIPE, stderr=PIPE) as process:
            try:
                outputs = process.communicate(f"{code}\n".encode())
            except KeyboardInterrupt:  # The command has had the signal too, and is removing its container.
                outputs = process.communicate()
        for name, output in zip(("stdout", "stderr"), outputs):
            if output and not silent:
                self.send_response(self.iopub_socket, "stream", {"name": name, "text": output.decode(errors="replace")})
        if process.returncode == 0:
            return {"status": "ok", "execution_count": self.execution_count}
        error = {"ename": "CellFailed", "evalue": command[-1], "traceback": [f"{command[-1]} failed"]}
        self.send_response(self.iopub_socket, "error", error)
        return {"status": "error", "execution_count": self.execution_count, **error}


IPKernelApp.launch_instance(["-f", connection_file], kernel_class=CommandKernel)
