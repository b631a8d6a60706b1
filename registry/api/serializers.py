"""The Register in the API. The flat serializers also give the columns of the CSV exports."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from registry.flags import flags_for
from registry.models import (
    ATTRIBUTION,
    DeviceVersion,
    IdKind,
    Licence,
    LicenceArea,
    Licensee,
    RestrictedBlock,
    Site,
)
from registry.records import DeviceRecord


def _text(source: str | None = None, **kwargs: Any) -> serializers.CharField:
    return serializers.CharField(source=source, read_only=True, allow_null=True, **kwargs)


def _number(source: str | None = None, **kwargs: Any) -> serializers.FloatField:
    return serializers.FloatField(source=source, read_only=True, allow_null=True, **kwargs)


def _ranges(**kwargs: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.ListField(child=serializers.FloatField()), **kwargs)


class _DistanceField(serializers.FloatField):
    def __init__(self) -> None:
        super().__init__(read_only=True, allow_null=True, help_text="From the place searched around, if any.")

    def to_representation(self, value: float) -> Any:
        return round(value, 2)


class _ClientNumberField(serializers.CharField):
    def __init__(self, source: str) -> None:
        super().__init__(source=source, read_only=True, allow_null=True, help_text="Null for an individual.")

    def to_representation(self, value: Any) -> Any:
        return None if value.is_person else value.pk


class Attributed(serializers.Serializer[Any]):
    attribution = serializers.SerializerMethodField(
        help_text="Keep these words with anything made from this."
    )

    def get_attribution(self, instance: object) -> str:
        return ATTRIBUTION


class LicenseeSerializer(serializers.ModelSerializer[Licensee]):
    class Meta:
        model = Licensee
        fields = read_only_fields = ["client_number", "name", "trading_name", "abn"]


class SiteSerializer(serializers.ModelSerializer[Site]):
    distance_km = _DistanceField()

    class Meta:
        model = Site
        fields = read_only_fields = [
            *["identifier", "name", "state", "postcode"],
            *["latitude", "longitude", "precision", "elevation_m", "distance_km"],
        ]


class LicenceSerializer(serializers.ModelSerializer[Licence]):
    kind = _text(help_text="spectrum, area-wide, radiodetermination or apparatus")
    status = _text("status_text")
    licensee = _text("licensee.public_name")
    client_number = _ClientNumberField("licensee")

    class Meta:
        model = Licence
        fields = read_only_fields = [
            *["number", "kind", "category", "status", "licensee", "client_number"],
            *["issued_on", "effective_on", "expires_on"],
        ]


class RegisterDeviceSerializer(serializers.ModelSerializer[DeviceVersion]):
    id = serializers.IntegerField(
        source="device_id", read_only=True, help_text="Clearband’s own number for it."
    )
    identifier = serializers.CharField(
        source="device.identifier", read_only=True, help_text="The Register’s id."
    )
    id_kind = serializers.ChoiceField(IdKind.choices, source="device.id_kind", read_only=True)
    role = serializers.CharField(read_only=True, help_text="transmitter or receiver")
    licence_kind = _text()
    licensee = _text("licence.licensee.public_name")
    client_number = _ClientNumberField("licence.licensee")
    centre_mhz = serializers.FloatField(read_only=True)
    bandwidth_mhz = _number()
    eirp_dbm = _number()
    eirp_is_derived = serializers.BooleanField(read_only=True, help_text="From power, gain and feeder loss.")
    antenna_gain_dbi = _number("antenna.gain_dbi")
    site_name = _text("site.name")
    latitude = _number("site.latitude", help_text="GDA94")
    longitude = _number("site.longitude", help_text="GDA94")
    authorised_on = serializers.DateField(
        read_only=True,
        allow_null=True,
        help_text="As the extract gives it. Renewal may have overwritten it: for priority, use `registered`.",
    )
    distance_km = _DistanceField()

    class Meta:
        model = DeviceVersion
        fields = read_only_fields = [
            *[
                "id",
                "identifier",
                "id_kind",
                "role",
                "licence_number",
                "licence_kind",
                "licensee",
                "client_number",
            ],
            *["authorised_on", "centre_mhz", "bandwidth_mhz", "emission", "eirp_dbm", "eirp_is_derived"],
            *["antenna_gain_dbi", "azimuth_deg", "height_m", "tilt_deg", "polarisation", "feeder_loss_db"],
            *["site_identifier", "site_name", "latitude", "longitude", "distance_km"],
        ]


class DeviceVersionSerializer(RegisterDeviceSerializer):
    first_seen_on = serializers.DateField(source="first_in.as_at", read_only=True)
    ended_on = serializers.DateField(
        read_only=True, allow_null=True, help_text="The date of the extract that changed or dropped it."
    )

    class Meta(RegisterDeviceSerializer.Meta):
        fields = read_only_fields = [*RegisterDeviceSerializer.Meta.fields, "first_seen_on", "ended_on"]


class DateEvidenceSerializer(serializers.Serializer[Any]):
    day = serializers.DateField(allow_null=True)
    strength = serializers.CharField(help_text="exact, upper-bound or unknown")
    text = serializers.CharField(
        source="__str__", help_text="In words, with the time of day if it is proved."
    )
    source = serializers.CharField()  # type: ignore[assignment]


class RegisterFlagSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    text = serializers.CharField()


class DeviceRecordSerializer(Attributed):
    latest = DeviceVersionSerializer(source="version")
    registered = DateEvidenceSerializer()
    licence_issued = DateEvidenceSerializer()
    ranges_mhz = _ranges(help_text="The licence’s ranges at the site; empty if unknown.")
    flags = serializers.SerializerMethodField()
    versions = DeviceVersionSerializer(source="lineage", many=True)

    @extend_schema_field(RegisterFlagSerializer(many=True))
    def get_flags(self, record: DeviceRecord) -> Any:
        return RegisterFlagSerializer(flags_for(record), many=True).data


class LicenceAreaSerializer(serializers.ModelSerializer[LicenceArea]):
    ranges_mhz = _ranges(read_only=True)

    class Meta:
        model = LicenceArea
        fields = read_only_fields = ["code", "name", "ranges_mhz", "cells"]


class RestrictedBlockSerializer(serializers.ModelSerializer[RestrictedBlock]):
    range_mhz = serializers.ListField(child=serializers.FloatField(), read_only=True)

    class Meta:
        model = RestrictedBlock
        fields = read_only_fields = ["range_mhz", "source"]


class LicenceRecordSerializer(Attributed, LicenceSerializer):
    areas = serializers.SerializerMethodField()
    restricted_blocks = serializers.SerializerMethodField()
    ended_on = serializers.DateField(read_only=True, allow_null=True, help_text="When it left the Register.")

    class Meta(LicenceSerializer.Meta):
        fields = [*LicenceSerializer.Meta.fields, "ended_on", "areas", "restricted_blocks", "attribution"]

    @extend_schema_field(LicenceAreaSerializer(many=True))
    def get_areas(self, licence: Licence) -> Any:
        areas = LicenceArea.objects.current().filter(licence_number=licence.number).order_by("code")
        return LicenceAreaSerializer(areas, many=True).data

    @extend_schema_field(RestrictedBlockSerializer(many=True))
    def get_restricted_blocks(self, licence: Licence) -> Any:
        blocks = RestrictedBlock.objects.standing().filter(licence_number=licence.number)
        return RestrictedBlockSerializer(blocks, many=True).data


class SiteRecordSerializer(Attributed, SiteSerializer):
    ended_on = serializers.DateField(read_only=True, allow_null=True, help_text="When it left the Register.")

    class Meta(SiteSerializer.Meta):
        fields = [*SiteSerializer.Meta.fields, "ended_on", "attribution"]


class LicenseeRecordSerializer(Attributed, LicenseeSerializer):
    class Meta(LicenseeSerializer.Meta):
        fields = [*LicenseeSerializer.Meta.fields, "attribution"]
