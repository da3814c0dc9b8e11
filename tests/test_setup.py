"""The set-up script and the build's dealings with the system, against stand-ins for apt, the wheel and Eigen."""

import os
import subprocess
import zipfile
from pathlib import Path

import pytest
from program import SOURCE

LISTS_LOCK = "E: Could not get lock /var/lib/apt/lists/lock. It is held by process 7 (apt-get)"
DPKG_LOCK = "E: Unable to acquire the dpkg frontend lock (/var/lib/dpkg/lock-frontend), is another process using it?"


def run(*words, **variables):
    return subprocess.run(list(map(str, words)), capture_output=True, text=True, env=os.environ | variables)


def install_packages(release="ID=debian VERSION_ID=13", update="", install="", **variables):
    """Returns the result and apt's commands. Each command fails once with the message given for it."""
    Path("os-release").write_text(release.replace(" ", "\n"))
    Path("update").write_text(update)
    Path("install").write_text(install)
    Path("calls").touch()
    Path("bin").mkdir()
    apt = """for word; do case $word in update | install) verb=$word ;; esac; done
             echo $verb >>calls
             if [ -s $verb ]; then cat $verb >&2; rm $verb; exit 100; fi"""
    for name, script in {"apt-get": apt, "dpkg-query": "exit 1", "sudo": 'exec "$@"', "sleep": ""}.items():
        Path("bin", name).write_text(f"#!/bin/sh\n{script}\n")
        Path("bin", name).chmod(0o755)
    variables |= {"PATH": f"{Path.cwd()}/bin:{os.environ['PATH']}", "OS_RELEASE": "./os-release"}
    return run(SOURCE / "tools/install-packages.sh", "build", **variables), Path("calls").read_text().split()


@pytest.mark.parametrize(
    "release",
    [
        "ID=ubuntu VERSION_ID=22.04 UBUNTU_CODENAME=jammy",
        "ID=ubuntu VERSION_ID=18.04",
        "ID=ubuntu VERSION_ID=23.10",
        "ID=debian VERSION_ID=9",
        "ID=debian VERSION_ID=11",
        "ID=linuxmint VERSION_ID=21.3 VERSION_CODENAME=virginia UBUNTU_CODENAME=jammy",
        "ID=raspbian VERSION_ID=11 VERSION_CODENAME=bullseye",
    ],
)
def test_an_old_release_is_refused_before_apt_runs(release):
    done, calls = install_packages(release)
    assert done.returncode == 1 and "Ubuntu 24.04" in done.stderr and not calls


@pytest.mark.parametrize(
    "release",
    [
        "ID=debian VERSION_ID=12",
        "ID=debian VERSION_CODENAME=sid",
        "ID=ubuntu VERSION_ID=24.04",
        "ID=ubuntu VERSION_ID=26.04",
        "ID=linuxmint VERSION_ID=22 UBUNTU_CODENAME=noble",
    ],
)
def test_a_current_release_is_set_up(release):
    done, calls = install_packages(release)
    assert done.returncode == 0 and calls == ["update", "install"]


def test_the_set_up_waits_for_each_of_apts_locks():
    done, calls = install_packages(update=LISTS_LOCK, install=DPKG_LOCK)
    assert done.returncode == 0 and calls == ["update", "update", "install", "install"]
    assert "Waiting" in done.stdout and not done.stderr


def test_the_wait_for_a_lock_ends():
    done, calls = install_packages(update=LISTS_LOCK, APT_LOCK_SECONDS="0")
    assert done.returncode == 100 and calls == ["update"] and "process 7" in done.stderr


def test_another_error_of_apt_is_shown_at_once():
    done, calls = install_packages(install="E: Unable to locate package g++")
    assert done.returncode == 100 and calls == ["update", "install"] and "Unable to locate" in done.stderr


def test_a_build_by_pip_names_the_missing_packages_even_without_a_compiler():
    Path("bin").mkdir()
    Path("bin/dpkg-query").write_text(
        "#!/bin/sh\ncase $3 in g++ | libtbb-dev) exit 1 ;; esac\necho install ok installed\n"
    )
    Path("bin/dpkg-query").chmod(0o755)
    done = run(
        "cmake", "-S", SOURCE, "-B", "b", "-DSKBUILD=2", CC="none", PATH=f"{Path.cwd()}/bin:{os.environ['PATH']}"
    )
    assert done.returncode == 1 and "apt-get install g++ libtbb-dev\n" in done.stderr


def test_the_data_wheel_is_fetched_whichever_python_it_declares():
    with zipfile.ZipFile("opfunu-1.0.4-py3-none-any.whl", "w") as wheel:
        metadata = "Metadata-Version: 2.1\nName: opfunu\nVersion: 1.0.4\nRequires-Python: <3\n"
        wheel.writestr("opfunu-1.0.4.dist-info/METADATA", metadata)
        wheel.writestr("opfunu-1.0.4.dist-info/WHEEL", "Wheel-Version: 1.0\nTag: py3-none-any\n")
    line = ["cmake", f"-DPROJECT_BINARY_DIR={Path.cwd()}", "-DROOKERY_FETCH_DATA=ON", "-P"]
    pip = {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(Path.cwd()), "PIP_REQUIRE_VIRTUALENV": "1"}
    done = run(*line, SOURCE / "cmake/CecData.cmake", **pip)
    # Only a wheel that pip has fetched gets as far as the check of its hash, which this one fails.
    assert "has the SHA-256" in done.stderr and not Path("share/rookery/cec").exists()


def test_eigen_is_taken_from_3_4_on():
    Path("CMakeLists.txt").write_text(
        f'cmake_minimum_required(VERSION 3.22)\nproject(p C CXX)\ninclude("{SOURCE}/cmake/Dependencies.cmake")\n'
    )
    Path("Eigen3Config.cmake").touch()
    for version, is_taken in [("5.0.1", True), ("3.3.9", False)]:
        # Like Eigen's own, this version file accepts a request for its own major version alone.
        Path("Eigen3ConfigVersion.cmake").write_text(
            f"set(PACKAGE_VERSION {version})\n"
            f"if(PACKAGE_FIND_VERSION_MAJOR EQUAL {version[0]})\nset(PACKAGE_VERSION_COMPATIBLE TRUE)\nendif()\n"
        )
        done = run("cmake", "-G", "Ninja", "-B", "b", f"-DEigen3_DIR:PATH={Path.cwd()}")
        assert (done.returncode == 0) == is_taken, done.stderr
        assert is_taken or "too old" in done.stderr
        assert f"Eigen3_DIR:PATH={Path.cwd()}\n" in Path("b/CMakeCache.txt").read_text()
