"""Run a command with DATABASE_URL and REDIS_URL naming servers that last only as long as it does.

python -m tests.with_services pytest -m database
"""

import os
import subprocess
import sys

from tests.servers import PostgreSQL, Redis

if __name__ == "__main__":
    with PostgreSQL() as postgresql, Redis() as redis:
        addresses = {"DATABASE_URL": postgresql.url, "REDIS_URL": redis.url}
        sys.exit(subprocess.run(sys.argv[1:], env=os.environ | addresses).returncode)
