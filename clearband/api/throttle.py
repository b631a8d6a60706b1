from typing import TYPE_CHECKING

from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from clearband.limits import count_request

if TYPE_CHECKING:
    from rest_framework.views import APIView


class Throttle(BaseThrottle):
    def allow_request(self, request: Request, view: "APIView") -> bool:
        self.wait_seconds = count_request(request)
        return not self.wait_seconds

    def wait(self) -> int:
        return self.wait_seconds
