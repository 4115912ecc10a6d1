# Rails' own reading and writing of the parameters that docs/back-ends.md describes. See script.ts for the protocol.
require 'json'
require 'active_support/all'
require 'action_controller'
require 'action_view'
require 'active_model'

Time.zone = 'UTC'

# Casts as a model's attributes do.
class Filters
  include ActiveModel::Model
  include ActiveModel::Attributes
  attribute :paid, :boolean
  attribute :at, :datetime
end

module Actions
  module_function

  def versions(_)
    "ActionPack #{ActionPack.version}, Rack #{Rack.release}"
  end

  def params(query)
    ActionDispatch::Request.new('QUERY_STRING' => query, 'rack.input' => StringIO.new).query_parameters
  end

  def read(query)
    given = params(query)
    filters = Filters.new(given.slice('paid', 'at'))
    user = given.fetch('user', {})
    {
      ids: given.fetch('ids', []).compact_blank.map { |id| Integer(id, 10) },
      user: user.except('tags'),
      tags: user.fetch('tags', []).compact_blank,
      paid: filters.paid,
      at: filters.at&.utc&.iso8601(3)
    }
  end

  # What `link_to` and `redirect_to` make of a hash. A time is spelled in the app's zone.
  def link(given)
    state = given['state']
    at = state['at'] && Time.iso8601(state['at']).in_time_zone(given['zone'])
    { ids: state['ids'], user: state['user'].merge('tags' => state['tags']), paid: state['paid'], at: at }.to_query
  end

  def form(state)
    view = ActionView::Base.empty
    [
      view.select(nil, :ids, state['ids'], { selected: state['ids'] }, multiple: true, name: 'ids[]'),
      view.select(:user, :tags, state['tags'], { selected: state['tags'] }, multiple: true),
      view.text_field(:user, :name, value: state['name']),
      view.check_box(:user, :admin, checked: state['admin']),
      view.check_box(nil, :paid, name: 'paid', checked: state['paid'])
    ].join
  end
end

$stdout.sync = true
$stdin.set_encoding('UTF-8').each_line do |line|
  action, argument = JSON.parse(line)
  puts({ result: Actions.public_send(action, argument) }.to_json)
rescue StandardError => e
  puts({ error: "#{e.class}: #{e.message}" }.to_json)
end
