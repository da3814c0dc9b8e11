function values = rookery_receive(link)
% The named values that describe a run, as a struct; empty at the end of the input.
%
% Each comes as two sizes, "KIND NAME" and its numbers. Lines would not do: Octave's fgetl reads a byte too far, and so
% blocks on a pipe.
  values = struct();
  while true
    sizes = fread(link.input, 2, 'double');
    if numel(sizes) < 2
      values = [];
      return
    elseif sizes(1) == 0
      return
    end
    head = char(fread(link.input, sizes(1), 'uint8').');
    value = [];
    if sizes(2) > 0
      value = fread(link.input, sizes(2), 'double').';
    end
    if strncmp(head, 'flag', 4)
      value = value ~= 0;
    elseif strncmp(head, 'text', 4) && link.is_octave
      value = char(value);
    elseif strncmp(head, 'text', 4)
      value = native2unicode(uint8(value), 'UTF-8');
    end
    name = head(find(head == ' ') + 1:end);
    dot = find(name == '.');
    if isempty(dot)
      values.(name) = value;
    else
      values.(name(1:dot - 1)).(name(dot + 1:end)) = value;
    end
  end
end
