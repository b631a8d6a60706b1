from rest_framework import serializers

from accounts.models import Invitation, Organisation, User


class OrganisationSerializer(serializers.ModelSerializer[Organisation]):
    client_numbers = serializers.SerializerMethodField(help_text="The Register clients that it acts for.")

    class Meta:
        model = Organisation
        fields = read_only_fields = ["id", "name", "client_numbers"]

    def get_client_numbers(self, organisation: Organisation) -> list[str]:
        return sorted(holding.licensee_id for holding in organisation.holdings.all())


class MemberSerializer(serializers.ModelSerializer[User]):
    class Meta:
        model = User
        fields = read_only_fields = ["id", "name", "email", "is_active"]


class MeSerializer(serializers.ModelSerializer[User]):
    role = serializers.CharField(
        read_only=True, help_text="licensee, officer, delegate, conciliator or administrator"
    )
    organisations = OrganisationSerializer(many=True, read_only=True)

    class Meta:
        model = User
        fields = read_only_fields = ["id", "name", "email", "role", "organisations"]


class InvitationSerializer(serializers.ModelSerializer[Invitation]):
    class Meta:
        model = Invitation
        fields = ["id", "email", "created_at", "expires_at"]
        read_only_fields = ["expires_at"]
