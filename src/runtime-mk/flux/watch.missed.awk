# Takes three lists of files: those written during the last run, those ever edited between runs, and those written
# during this run. Succeeds if the third has one that is not output, as watch.sh tells it.

FILENAME == ARGV[1] { output[$0] = 1; next }
FILENAME == ARGV[2] { delete output[$0]; next }
!($0 in output) { missed = 1 }
END { exit !missed }
