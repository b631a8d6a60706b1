"""The device boundary: how far out a transmitter's signal stays above a level of protection."""

from pydantic import BaseModel, ConfigDict, Field


class Criterion(BaseModel):
    """The figures of the device boundary criterion. They come from the agency, and none has a default."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    level_of_protection_dbm_per_mhz: float = Field(ge=-200, le=0)
    step_m: float = Field(ge=10, le=5000)
    range_km: float = Field(gt=0, le=500)
    receiver_height_m: float = Field(gt=0, le=1000)
    receive_gain_dbi: float = Field(ge=-50, le=70)
    source: str = Field(min_length=1, max_length=500)
