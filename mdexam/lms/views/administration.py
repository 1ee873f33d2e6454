"""The administrator's pages: registered LMSs, invitations and the site's keys."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from mdexam.accounts.administration import administrators_only
from mdexam.accounts.mail import site_url
from mdexam.audit.log import record
from mdexam.lms import keys, registration
from mdexam.lms.forms import InvitationForm, PlatformForm
from mdexam.lms.models import Platform, RegistrationInvitation


@administrators_only
def platforms(request: HttpRequest) -> HttpResponse:
    form, site, link = InvitationForm(request.POST or None), site_url(request), ""
    if form.is_valid():
        link = site + reverse("lti:register", args=[registration.invite(**form.cleaned_data)])
        form = InvitationForm()
    context = {
        "form": form,
        "link": link,
        "platforms": Platform.objects.all(),
        "invitations": RegistrationInvitation.objects.filter(expires_at__gt=timezone.now()),
        "keys": keys.published(),
        "grace": keys.GRACE.days,
    }
    return render(request, "lms/platforms.html", context)


@administrators_only
def edit(request: HttpRequest, platform_id: int | None = None) -> HttpResponse:
    platform = None if platform_id is None else get_object_or_404(Platform, pk=platform_id)
    form = PlatformForm(request.POST or None, instance=platform)
    if form.is_valid():
        messages.success(request, f"{form.save()} is saved.")
        return redirect("lti:platforms")
    tool = registration.ToolAddresses(site_url(request))
    return render(request, "lms/platform.html", {"form": form, "platform": platform, "tool": tool})


@administrators_only
@require_POST
def delete(request: HttpRequest, platform_id: int) -> HttpResponse:
    platform = get_object_or_404(Platform, pk=platform_id)
    with transaction.atomic():
        for context in platform.contexts.select_related("course"):
            reason = f"By the administrator {request.user}"
            record(context.course, "Unlinked from an LMS", context, before=platform, reason=reason)
        platform.delete()
    messages.success(request, f"{platform} is removed. Its people keep their accounts and work.")
    return redirect("lti:platforms")


@administrators_only
@require_POST
def withdraw(request: HttpRequest, invitation_id: int) -> HttpResponse:
    RegistrationInvitation.objects.filter(pk=invitation_id).delete()
    messages.success(request, "The invitation is withdrawn.")
    return redirect("lti:platforms")


@administrators_only
@require_POST
def rotate_key(request: HttpRequest) -> HttpResponse:
    messages.success(request, f"The site now signs with the key {keys.rotate()}.")
    return redirect("lti:platforms")
